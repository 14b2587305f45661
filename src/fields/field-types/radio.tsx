import type { KeyboardEvent, MouseEvent } from 'react';
import { Button, RadioControl } from '@wordpress/components';
import { useLayoutEffect, useRef } from '@wordpress/element';
import { extraProps, labelProps } from '../controls/control-props';
import { Fieldset } from '../controls/fieldset';
import {
	displayLabel,
	findOption,
	toControlOption,
	withChosen,
	type Option,
} from '../options/options';
import { OptionsStatus } from '../options/options-status';
import { useChoose } from '../options/use-choose';
import { useOptions } from '../options/use-options';
import type { ControlProps, FieldType } from '../registry';
import type { Field } from '../types';

const OWN_KEYS = [
	'options',
	'optionSource',
	'returnFormat',
	'display',
	'allowNull',
];

interface PickerProps {
	field: Field;
	options: Option[];
	current: string;
	/** Also called for the option that is chosen already. */
	onPick: ( value: string ) => void;
}

export const radio: FieldType = { component: Radio, dataType: 'object' };

function Radio( props: ControlProps ) {
	const { field, onChange } = props;
	const state = useOptions( props );
	const choose = useChoose( onChange );
	const options = withChosen( state.options, state.chosen.slice( 0, 1 ) );
	const current = String( state.chosen[ 0 ]?.value ?? '' );
	const onPick = ( picked: string ) => {
		if ( picked !== current ) {
			choose( findOption( options, picked ) );
		} else if ( field.allowNull && current !== '' ) {
			choose( undefined );
		}
	};
	const picker = { field, options, current, onPick };

	return field.display === 'buttonGroup' || options.length === 0 ? (
		<Fieldset field={ field }>
			{ options.length > 0 && <Buttons { ...picker } /> }
			<OptionsStatus { ...state } />
		</Fieldset>
	) : (
		<div className="blockstudio-fields__stack">
			<Radios { ...picker } />
			<OptionsStatus { ...state } />
		</div>
	);
}

function Radios( { field, options, current, onPick }: PickerProps ) {
	const container = useRef< HTMLDivElement >( null );
	// A radio reports no change for the chosen option, so a second click or Space is noticed here.
	const pickAgain = ( { currentTarget }: MouseEvent | KeyboardEvent ) => {
		const isChosen =
			( currentTarget as HTMLInputElement ).value === current;
		if ( isChosen ) {
			onPick( current );
		}

		return isChosen;
	};
	const isOff = ( option?: Option ) =>
		!! field.disabled ||
		( !! option?.disabled && String( option.value ) !== current );

	// The control of WordPress 6.8 cannot disable single options.
	useLayoutEffect( () => {
		container.current
			?.querySelectorAll( 'input' )
			.forEach( ( input, index ) => {
				input.disabled = isOff( options[ index ] );
			} );
	} );

	return (
		<div ref={ container } className="blockstudio-options__radios">
			<RadioControl
				{ ...extraProps( field, OWN_KEYS ) }
				{ ...labelProps( field ) }
				options={ options.map( ( option ) => ( {
					...toControlOption( option ),
					disabled: isOff( option ),
				} ) ) }
				selected={ current }
				onChange={ onPick }
				onClick={ pickAgain }
				onKeyUp={ ( event: KeyboardEvent ) => {
					if ( event.key === ' ' && pickAgain( event ) ) {
						event.preventDefault();
					}
				} }
			/>
		</div>
	);
}

function Buttons( { field, options, current, onPick }: PickerProps ) {
	return (
		<div className="blockstudio-options__buttons">
			{ options.map( ( option ) => {
				const value = String( option.value );
				const isPressed = value === current;

				return (
					<Button
						key={ value }
						size="compact"
						isPressed={ isPressed }
						disabled={
							!! field.disabled ||
							( option.disabled && ! isPressed )
						}
						accessibleWhenDisabled
						onClick={ () => onPick( value ) }
					>
						{ displayLabel( option ) }
					</Button>
				);
			} ) }
		</div>
	);
}
