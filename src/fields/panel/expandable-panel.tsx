import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { drawerRight } from '@wordpress/icons';
import type { Field } from '../types';
import { FieldsDrawer } from './fields-drawer';
import { FieldsPanel } from './fields-panel';

/** The inspector's fields, which move into the drawer while that is open. */
export function ExpandablePanel( { fields }: { fields: Field[] } ) {
	const [ isExpanded, setIsExpanded ] = useState( false );

	return (
		<>
			{ isExpanded ? (
				<FieldsDrawer
					fields={ fields }
					onClose={ () => setIsExpanded( false ) }
				/>
			) : (
				<FieldsPanel fields={ fields } />
			) }
			<div className="blockstudio-fields-expand">
				<Button
					size="compact"
					variant="tertiary"
					icon={ drawerRight }
					aria-haspopup="dialog"
					onClick={ () => setIsExpanded( true ) }
				>
					{ __( 'Open expanded editor', 'blockstudio' ) }
				</Button>
			</div>
		</>
	);
}
