import type { SyntheticEvent } from 'react';
import { useRef } from '@wordpress/element';
import { extraProps, FULL_HEIGHT, labelProps } from '../controls/control-props';
import { UnitControl } from '../controls/experimental';
import { asNumber, asObject, asText } from '../model/json';
import type { ControlProps, FieldType } from '../registry';

export const unit: FieldType = {
	component: Unit,
	isContinuous: true,
};

function Unit( { field, value, onChange }: ControlProps ) {
	const hasTyped = useRef( false );

	const onAmount = (
		amount: string | undefined,
		{ event }: { event?: SyntheticEvent }
	) => {
		// UnitControl also rewrites a saved value when the focus merely passes through.
		if ( event?.type !== 'blur' || hasTyped.current ) {
			onChange( amount ?? '' );
		}
	};

	return (
		<UnitControl
			{ ...FULL_HEIGHT }
			{ ...extraProps( field ) }
			{ ...labelProps( field ) }
			min={ asNumber( field.min ) }
			max={ asNumber( field.max ) }
			units={ unitsOf( field.units ) }
			value={ asText( value ) }
			onChange={ onAmount }
			onFocus={ () => ( hasTyped.current = false ) }
			onInput={ () => ( hasTyped.current = true ) }
		/>
	);
}

/** Undefined gives WordPress's own units. */
function unitsOf( written: unknown ) {
	const units = ( Array.isArray( written ) ? written : [] ).map(
		( entry ) => ( {
			value: asText( entry ),
			label: asText( asObject( entry ).label ) || asText( entry ),
			default: asNumber( asObject( entry ).default ),
			step: asNumber( asObject( entry ).step ),
		} )
	);

	return units.length > 0 ? units : undefined;
}
