import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { seen, unseen } from '@wordpress/icons';

export function DisableButton( {
	name,
	isDisabled,
	onToggle,
}: {
	name: string;
	isDisabled: boolean;
	onToggle: () => void;
} ) {
	const label = isDisabled
		? /* translators: %s: the name of a field or file. */
			sprintf( __( 'Enable %s', 'blockstudio' ), name )
		: /* translators: %s: the name of a field or file. */
			sprintf( __( 'Disable %s', 'blockstudio' ), name );

	return (
		// The button works even though the field around it is marked as disabled.
		<span aria-disabled="false">
			<Button
				size="small"
				icon={ isDisabled ? unseen : seen }
				label={ label }
				onClick={ onToggle }
			/>
		</span>
	);
}
