import {
	InspectorControls,
	useBlockEditContext,
	useBlockEditingMode,
} from '@wordpress/block-editor';
import { memo } from '@wordpress/element';
import { disabledIds } from '../model/values';
import { fieldTypeOf } from '../registry';
import { useSaved } from '../store/block-store';
import type { Field } from '../types';
import { FieldDialog } from '../validation/field-dialog';
import { useEditedBlock } from './context';
import { ExpandablePanel } from './expandable-panel';
import { isInToolbar, TOP_LEVEL } from './field-list';
import { FieldsModal } from './fields-modal';
import { FieldsProvider, type BlockFieldsProps } from './fields-provider';
import { ToolbarFields } from './toolbar-fields';

/** A block's fields in its inspector and toolbar. It costs nothing until the block is selected. */
export const FieldsInspector = memo( function Inspector(
	props: BlockFieldsProps
) {
	const { isSelected } = useBlockEditContext();
	if ( ! isSelected || props.fields.length === 0 ) {
		return null;
	}

	return (
		<FieldsProvider { ...props }>
			<ToolbarFields fields={ props.fields } />
			<InspectorFields fields={ props.fields } />
			<FieldDialog />
		</FieldsProvider>
	);
} );

function InspectorFields( { fields }: { fields: Field[] } ) {
	const isContentOnly = useBlockEditingMode() === 'contentOnly';
	const hasDisabled = useSaved(
		useEditedBlock().clientId,
		( saved ) => disabledIds( saved ).length > 0,
		[]
	);

	// Even an empty panel would give the inspector one more tab.
	if ( ! hasDisabled && ! fields.some( reachesInspector ) ) {
		return null;
	}
	if ( isContentOnly && ! hasContentGroup() ) {
		return <FieldsModal fields={ fields } />;
	}

	return (
		<InspectorControls group={ hasContentGroup() ? 'content' : 'settings' }>
			<ExpandablePanel fields={ fields } />
		</InspectorControls>
	);
}

function reachesInspector( field: Field ): boolean {
	const type = fieldTypeOf( field );
	const isCanvasOnly =
		type &&
		! type.component &&
		! type.layout &&
		! field.switch &&
		! field.validation;

	return (
		! isCanvasOnly && ! field.hidden && ! isInToolbar( field, TOP_LEVEL )
	);
}

/** The group that patterns keep visible came with WordPress 7. No script API lists the groups. */
export function hasContentGroup(): boolean {
	return ! /\bbranch-6\b/.test( document.body.className );
}
