import { RangeControl } from '@wordpress/components';
import {
	extraProps,
	FULL_HEIGHT,
	labelProps,
	NO_MARGIN,
} from '../controls/control-props';
import { asNumber, asObject, asText } from '../model/json';
import type { ControlProps, FieldType } from '../registry';

export const range: FieldType = {
	component: Range,
	dataType: 'number',
	isContinuous: true,
};

function Range( { field, value, onChange }: ControlProps ) {
	return (
		<RangeControl
			{ ...NO_MARGIN }
			{ ...FULL_HEIGHT }
			{ ...extraProps( field ) }
			{ ...labelProps( field ) }
			min={ asNumber( field.min ) }
			max={ asNumber( field.max ) }
			step={ field.step === 'any' ? 'any' : asNumber( field.step ) || 1 }
			initialPosition={ asNumber( field.initialPosition ) }
			resetFallbackValue={ asNumber( field.resetFallbackValue ) }
			marks={ marksOf( field.marks ) }
			value={ asNumber( asText( value ) ) }
			onChange={ ( amount ) => onChange( asNumber( amount ) ?? '' ) }
		/>
	);
}

function marksOf( written: unknown ) {
	if ( ! Array.isArray( written ) ) {
		return !! written;
	}

	return written.flatMap( ( mark ) => {
		const value = asNumber( asText( mark ) );

		return value === undefined
			? []
			: { value, label: asText( asObject( mark ).label ) };
	} );
}
