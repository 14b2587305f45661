import { DropdownMenu } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { moreVertical } from '@wordpress/icons';
import type { Field } from '../../types';
import { canAdd, canRemove, type RowActions } from './row-actions';

interface Props {
	field: Field;
	index: number;
	count: number;
	actions: RowActions;
	onRemove: () => void;
}

export function RowMenu( { field, index, count, actions, onRemove }: Props ) {
	const controls = [
		{
			title: __( 'Move up', 'blockstudio' ),
			isDisabled: index === 0,
			onClick: () => actions.move( index, index - 1 ),
		},
		{
			title: __( 'Move down', 'blockstudio' ),
			isDisabled: index === count - 1,
			onClick: () => actions.move( index, index + 1 ),
		},
		{
			title: __( 'Duplicate', 'blockstudio' ),
			isDisabled: ! canAdd( field, count ),
			onClick: () => actions.duplicate( index ),
		},
	];
	const remove = { title: __( 'Remove', 'blockstudio' ), onClick: onRemove };

	return (
		<DropdownMenu
			icon={ moreVertical }
			label={ sprintf(
				/* translators: %d: the number of a row. */
				__( 'Options for row %d', 'blockstudio' ),
				index + 1
			) }
			toggleProps={ { size: 'small' } }
			popoverProps={ { placement: 'bottom-end' } }
			controls={
				canRemove( field, count ) ? [ ...controls, remove ] : controls
			}
		/>
	);
}
