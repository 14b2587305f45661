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
	type Option,
} from '../../options/options';
import { LoadError } from '../../options/options-status';
import { useOptions } from '../../options/use-options';
import type { ControlProps } from '../../registry';
import { Combobox } from './combobox';
import { ResetLink } from './reset-link';
import { emptyLabel } from './select-props';

export function MultipleSelect( props: ControlProps ) {
	const { field, value, onChange } = props;
	const container = useRef< HTMLDivElement >( null );
	const state = useOptions( props );
	const { options, chosen } = state;
	const offered = options.filter(
		( option ) =>
			option.value !== '' && ! findOption( chosen, option.value )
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
			<Combobox
				field={ field }
				state={ state }
				placeholder={
					emptyLabel( field ) || __( 'Add…', 'blockstudio' )
				}
				allowReset={ false }
				options={ offered }
				value={ null }
				onChange={ add }
			/>
			<LoadError { ...state } />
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
							name={ displayLabel( option ) }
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
