import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { Field } from '../types';
import { labelOf } from './control-props';

/** It stays when there is nothing to clear, so that a click does not lose the focus. */
export function ClearLink( {
	field,
	isEmpty,
	onClick,
}: {
	field: Field;
	isEmpty: boolean;
	onClick: () => void;
} ) {
	return (
		<Button
			variant="link"
			accessibleWhenDisabled
			disabled={ isEmpty }
			aria-label={ sprintf(
				/* translators: %s: a field's label. */
				__( 'Clear %s', 'blockstudio' ),
				labelOf( field )
			) }
			onClick={ onClick }
		>
			{ __( 'Clear', 'blockstudio' ) }
		</Button>
	);
}
