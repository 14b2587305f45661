import { ComboboxControl } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { RemoveButton } from '../../controls/remove-button';
import { SortableList } from '../../controls/sortable-list';
import { moveItem } from '../../model/json';
import {
	chosenOptions,
	displayLabel,
	findOption,
	toChoice,
	toControlOption,
	type Option,
} from '../../options/options';
import { useOptions } from '../../options/use-options';
import type { ControlProps } from '../../registry';
import { ResetLink } from './reset-link';
import { emptyLabel, selectProps } from './select-props';

export function MultipleSelect( { field, value, onChange }: ControlProps ) {
	const container = useRef< HTMLDivElement >( null );
	const options = useOptions( field );
	const chosen = chosenOptions( options, value );
	const offered = options.filter(
		( option ) => option.value !== '' && ! chosen.includes( option )
	);

	const save = ( list: Option[] ) => onChange( list.map( toChoice ) );
	const add = ( picked: unknown ) => {
		const option = findOption( offered, picked );
		if ( option ) {
			save( [ ...chosen, option ] );
		}
	};
	const remove = ( option: Option ) => {
		container.current?.focus();
		save( chosen.filter( ( other ) => other !== option ) );
	};

	return (
		<div
			ref={ container }
			tabIndex={ -1 }
			className="blockstudio-fields__stack"
		>
			<ComboboxControl
				{ ...selectProps( field ) }
				placeholder={
					emptyLabel( field ) || __( 'Add…', 'blockstudio' )
				}
				allowReset={ false }
				options={ offered.map( toControlOption ) }
				value={ null }
				onChange={ add }
			/>
			<SortableList
				items={ chosen }
				keyOf={ ( option ) => String( option.value ) }
				onMove={ ( from, to ) => save( moveItem( chosen, from, to ) ) }
				renderItem={ ( option, _index, handle ) => (
					<div className="blockstudio-fields__item-bar">
						{ handle }
						<span className="blockstudio-fields__item-title">
							{ displayLabel( option ) }
						</span>
						<RemoveButton
							name={ option.label }
							onClick={ () => remove( option ) }
						/>
					</div>
				) }
			/>
			<ResetLink
				field={ field }
				value={ value }
				onReset={ () =>
					save( chosenOptions( options, field.default ) )
				}
			/>
		</div>
	);
}
