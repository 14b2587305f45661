import { SelectControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import {
	chosenOptions,
	findOption,
	toControlOption,
	withChosen,
	type Option,
} from '../../options/options';
import { LoadError } from '../../options/options-status';
import { useChoose } from '../../options/use-choose';
import { useOptions, type Options } from '../../options/use-options';
import type { ControlProps } from '../../registry';
import type { Field } from '../../types';
import { Combobox } from './combobox';
import { ResetLink } from './reset-link';
import { emptyLabel, selectProps } from './select-props';

interface PickerProps {
	field: Field;
	state: Options;
	options: Option[];
	value: string;
	onChange: ( value: string | null | undefined ) => void;
}

export function SingleSelect( props: ControlProps ) {
	const { field, value, onChange } = props;
	const state = useOptions( props );
	const choose = useChoose( onChange );
	const current = String( state.chosen[ 0 ]?.value ?? '' );
	const picker: PickerProps = {
		field,
		state,
		options: withChosen( state.options, state.chosen.slice( 0, 1 ) ),
		value: current,
		onChange: ( picked ) => {
			const option = findOption( state.options, picked ?? '' );
			// Enter can pick a match of an earlier search, which is no reason to clear the field.
			if ( ( picked ?? '' ) !== current && ( option || ! picked ) ) {
				choose( option );
			}
		},
	};

	return (
		<div className="blockstudio-fields__stack">
			{ field.stylisedUi || state.search ? (
				<Combobox
					{ ...picker }
					placeholder={ emptyLabel( field ) }
					allowReset={ !! field.allowNull }
				/>
			) : (
				<Dropdown { ...picker } />
			) }
			<LoadError { ...state } />
			<ResetLink
				field={ field }
				value={ value }
				onReset={ () =>
					choose( chosenOptions( state.options, field.default )[ 0 ] )
				}
			/>
		</div>
	);
}

function Dropdown( { field, state, options, value, onChange }: PickerProps ) {
	// Without an empty entry, an unset select would show its first option as if it were chosen.
	const needsEmpty =
		( field.allowNull || value === '' ) && ! findOption( options, '' );
	const empty = {
		value: '',
		label:
			state.isLoading && value === ''
				? __( 'Loading…', 'blockstudio' )
				: emptyLabel( field ) || __( '— Select —', 'blockstudio' ),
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
