import type { SyntheticEvent } from 'react';
import { useState } from '@wordpress/element';
import { extraProps, FULL_HEIGHT, labelProps } from '../controls/control-props';
import { NumberControl } from '../controls/experimental';
import { asNumber, asText } from '../model/json';
import type { ControlProps, FieldType } from '../registry';
import type { Field } from '../types';

export const number: FieldType = {
	component: NumberField,
	dataType: 'number',
	isContinuous: true,
};

/**
 * What is saved lies within the limits at every keystroke, so a save by keyboard cannot slip past them.
 * The input shows what was typed until it is left: the way to 15 leads through 1.
 */
function NumberField( { field, value, onChange }: ControlProps ) {
	const [ draft, setDraft ] = useState< { typed: string; saved: string } >();

	const onInput = (
		input: string | number | undefined,
		{ event }: { event?: SyntheticEvent }
	) => {
		// NumberControl also corrects a saved value when the focus merely passes through.
		if ( event?.type === 'blur' && ! draft ) {
			return;
		}

		const typed = String( input ?? '' );
		const saved = withinLimits( field, typed );
		setDraft( event?.type === 'blur' ? undefined : { typed, saved } );
		if ( saved !== asText( value ) ) {
			onChange( saved );
		}
	};

	return (
		<NumberControl
			{ ...FULL_HEIGHT }
			step="any"
			spinControls={ field.hideHTMLArrows ? 'none' : 'native' }
			{ ...extraProps( field, [ 'hideHTMLArrows' ] ) }
			{ ...labelProps( field ) }
			min={ asNumber( field.min ) }
			max={ asNumber( field.max ) }
			value={
				draft?.saved === asText( value ) ? draft.typed : asText( value )
			}
			onChange={ onInput }
			onBlur={ () => setDraft( undefined ) }
		/>
	);
}

function withinLimits( field: Field, typed: string ): string {
	const amount = asNumber( typed );
	if ( amount === undefined ) {
		return '';
	}

	const limited = Math.min(
		Math.max( amount, asNumber( field.min ) ?? -Infinity ),
		asNumber( field.max ) ?? Infinity
	);

	return limited === amount ? typed : String( limited );
}
