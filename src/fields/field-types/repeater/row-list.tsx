import { speak } from '@wordpress/a11y';
import { Button } from '@wordpress/components';
import { memo, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ConfirmDialog } from '../../controls/experimental';
import { Fieldset } from '../../controls/fieldset';
import { SortableList } from '../../controls/sortable-list';
import { textOr } from '../../model/json';
import { useEditedBlock } from '../../panel/context';
import type { Field, FieldPath } from '../../types';
import { Row } from './row';
import { canAdd, rowActions } from './row-actions';
import { RowMenu } from './row-menu';
import { useCollapsedRows } from './use-collapsed-rows';

interface Props {
	field: Field;
	path: FieldPath;
	keys: number[];
}

export const RowList = memo( function List( { field, path, keys }: Props ) {
	const actions = rowActions( useEditedBlock(), field, path );
	const [ collapsed, toggleRow ] = useCollapsedRows( field, path, keys );
	const [ doomedKey, setDoomedKey ] = useState< number >();
	const addButton = useRef< HTMLButtonElement >( null );

	const remove = ( key: number ) => {
		setDoomedKey( undefined );
		actions.remove( keys.indexOf( key ) );
		speak( __( 'Row removed.', 'blockstudio' ) );
		// Once the menu or dialog has tried to hand the focus back to the row that is gone.
		setTimeout( () => addButton.current?.focus( { preventScroll: true } ) );
	};
	const askToRemove = field.textRemove === false ? remove : setDoomedKey;

	return (
		<Fieldset field={ field }>
			<SortableList
				items={ keys }
				keyOf={ ( key ) => key }
				onMove={ actions.move }
				renderItem={ ( key, index, handle ) => (
					<Row
						{ ...{ field, path, index, handle } }
						isCollapsed={ collapsed.has( key ) }
						onToggle={ () => toggleRow( key ) }
						menu={
							<RowMenu
								{ ...{ field, index, actions } }
								count={ keys.length }
								onRemove={ () => askToRemove( key ) }
							/>
						}
					/>
				) }
			/>
			<Button
				ref={ addButton }
				__next40pxDefaultSize
				className="blockstudio-fields__button"
				variant="secondary"
				disabled={ ! canAdd( field, keys.length ) }
				accessibleWhenDisabled
				onClick={ () => {
					actions.add();
					speak( __( 'Row added.', 'blockstudio' ) );
				} }
			>
				{ textOr( field.textButton, __( 'Add row', 'blockstudio' ) ) }
			</Button>
			{ doomedKey !== undefined && keys.includes( doomedKey ) && (
				<ConfirmDialog
					isOpen
					confirmButtonText={ __( 'Remove', 'blockstudio' ) }
					onConfirm={ () => remove( doomedKey ) }
					onCancel={ () => setDoomedKey( undefined ) }
				>
					{ textOr(
						field.textRemove,
						__( 'Remove this row?', 'blockstudio' )
					) }
				</ConfirmDialog>
			) }
		</Fieldset>
	);
} );
