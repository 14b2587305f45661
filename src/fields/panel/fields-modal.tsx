import { BlockControls } from '@wordpress/block-editor';
import { Modal, ToolbarButton } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Field } from '../types';
import { FieldsPanel } from './fields-panel';

/** The way to the fields where WordPress shows no inspector for the block. */
export function FieldsModal( { fields }: { fields: Field[] } ) {
	const [ isOpen, setIsOpen ] = useState( false );
	const title = __( 'Edit fields', 'blockstudio' );

	return (
		<>
			<BlockControls group="other">
				<ToolbarButton
					aria-haspopup="dialog"
					onClick={ () => setIsOpen( true ) }
				>
					{ title }
				</ToolbarButton>
			</BlockControls>
			{ isOpen && (
				<Modal
					title={ title }
					size="medium"
					onRequestClose={ () => setIsOpen( false ) }
				>
					<FieldsPanel fields={ fields } />
				</Modal>
			) }
		</>
	);
}
