import { ComboboxControl } from '@wordpress/components';
import { toControlOption, type Option } from '../../options/options';
import type { Options } from '../../options/use-options';
import type { Field } from '../../types';
import { selectProps } from './select-props';

interface Props {
	field: Field;
	state: Options;
	options: Option[];
	value: string | null;
	placeholder: string;
	allowReset: boolean;
	onChange: ( value: string | null | undefined ) => void;
}

/** Filters its options by the typed text, or shows what a search elsewhere found for it. */
export function Combobox( { field, state, options, ...props }: Props ) {
	const { search, isLoading } = state;
	const items = options.map( ( option ) => {
		const item = toControlOption( option );
		// The chosen option keeps its label, which the closed input shows.
		const isMatch =
			search?.answered &&
			item.value !== props.value &&
			state.options.includes( option );

		// WordPress hides an option whose label lacks the typed text, though a search may match on more than labels.
		return {
			...item,
			text: item.label,
			label: isMatch
				? `${ search.answered } ${ item.label }`
				: item.label,
		};
	} );

	return (
		<ComboboxControl
			{ ...selectProps( field ) }
			{ ...props }
			options={ items }
			isLoading={ isLoading }
			onFilterValueChange={ search?.onChange }
			onChange={ ( picked ) => {
				props.onChange( picked );
				search?.onChange( '' );
			} }
			__experimentalRenderItem={ ( { item } ) => item.text }
		/>
	);
}
