import { Modal } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { labelOf } from '../controls/control-props';
import { useEditedBlock } from '../panel/context';
import { FieldControl } from '../panel/field-control';
import { fieldTypeOf } from '../registry';
import { useRevealRequest } from './reveal';

/**
 * The way to a field that holds up publishing and is nowhere in sight: it is in the toolbar,
 * there is no sidebar, or it is rich text that the template does not print.
 */
export function FieldDialog() {
	const { clientId } = useEditedBlock();
	const [ closedKey, setClosedKey ] = useState< number >();
	const request = useRevealRequest(
		( wanted ) => wanted.clientId === clientId && !! wanted.needsDialog
	);
	if ( ! request || request.key === closedKey ) {
		return null;
	}

	const { field, path, key } = request;
	const hasControl = fieldTypeOf( field )?.component;

	return (
		<Modal
			title={ labelOf( field ) }
			size="medium"
			onRequestClose={ () => setClosedKey( key ) }
		>
			<div className="blockstudio-fields blockstudio-fields__list">
				<FieldControl
					field={
						hasControl ? field : { ...field, type: 'textarea' }
					}
					rowPath={ path.slice( 0, -1 ) }
				/>
			</div>
		</Modal>
	);
}
