import { getBlockType } from '@wordpress/blocks';
import { Modal } from '@wordpress/components';
import type { Field } from '../types';
import { useEditedBlock } from './context';
import { FieldsPanel } from './fields-panel';
import './fields-drawer.scss';

/** The block's fields with more room. The canvas stays in view, and follows each change. */
export function FieldsDrawer( {
	fields,
	onClose,
}: {
	fields: Field[];
	onClose: () => void;
} ) {
	const { name } = useEditedBlock();

	return (
		<Modal
			title={ getBlockType( name )?.title ?? name }
			className="blockstudio-drawer"
			overlayClassName="blockstudio-drawer-overlay"
			onRequestClose={ onClose }
		>
			<FieldsPanel fields={ fields } />
		</Modal>
	);
}
