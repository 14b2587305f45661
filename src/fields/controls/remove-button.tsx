import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';

export function RemoveButton( {
	name,
	onClick,
}: {
	name: string;
	onClick: () => void;
} ) {
	return (
		<Button
			size="small"
			icon={ closeSmall }
			/* translators: %s: the name of a choice or file. */
			label={ sprintf( __( 'Remove %s', 'blockstudio' ), name ) }
			onClick={ onClick }
		/>
	);
}
