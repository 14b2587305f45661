import { ComboboxControl, SelectControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import {
	chosenOptions,
	findOption,
	toControlOption,
	type Option,
} from '../../options/options';
import { useChoose } from '../../options/use-choose';
import { useOptions } from '../../options/use-options';
import type { ControlProps } from '../../registry';
import type { Field } from '../../types';
import { ResetLink } from './reset-link';
import { emptyLabel, selectProps } from './select-props';

interface PickerProps {
	field: Field;
	options: Option[];
	value: string;
	onChange: ( value: string | null | undefined ) => void;
}

export function SingleSelect( { field, value, onChange }: ControlProps ) {
	const options = useOptions( field );
	const choose = useChoose( onChange );
	const [ chosen ] = chosenOptions( options, value );
	const current = String( chosen?.value ?? '' );
	const Picker = field.stylisedUi ? Combobox : Dropdown;

	return (
		<div className="blockstudio-fields__stack">
			<Picker
				field={ field }
				options={ chosen?.isGone ? [ chosen, ...options ] : options }
				value={ current }
				onChange={ ( picked ) => {
					if ( ( picked ?? '' ) !== current ) {
						choose( findOption( options, picked ?? '' ) );
					}
				} }
			/>
			<ResetLink
				field={ field }
				value={ value }
				onReset={ () =>
					choose( chosenOptions( options, field.default )[ 0 ] )
				}
			/>
		</div>
	);
}

function Dropdown( { field, options, value, onChange }: PickerProps ) {
	// Without an empty entry, an unset select would show its first option as if it were chosen.
	const needsEmpty =
		( field.allowNull || value === '' ) && ! findOption( options, '' );
	const empty = {
		value: '',
		label: emptyLabel( field ) || __( '— Select —', 'blockstudio' ),
		disabled: ! field.allowNull,
	};

	return (
		<SelectControl
			{ ...selectProps( field ) }
			options={ ( needsEmpty ? [ empty, ...options ] : options ).map(
				toControlOption
			) }
			value={ value }
			onChange={ onChange }
		/>
	);
}

function Combobox( { field, options, value, onChange }: PickerProps ) {
	return (
		<ComboboxControl
			{ ...selectProps( field ) }
			placeholder={ emptyLabel( field ) }
			allowReset={ !! field.allowNull }
			options={ options.map( toControlOption ) }
			value={ value }
			onChange={ onChange }
		/>
	);
}
