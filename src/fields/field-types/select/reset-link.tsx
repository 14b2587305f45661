import type { MouseEvent } from 'react';
import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { itemValues, textOr } from '../../model/json';
import type { Field } from '../../types';

export function ResetLink( {
	field,
	value,
	onReset,
}: {
	field: Field;
	value: unknown;
	onReset: () => void;
} ) {
	if ( ! field.allowReset || choices( value ) === choices( field.default ) ) {
		return null;
	}

	const onClick = ( { currentTarget }: MouseEvent ) => {
		// The link is about to go, and the focus would go with it.
		currentTarget.parentElement
			?.querySelector< HTMLElement >( 'select, input' )
			?.focus();
		onReset();
	};

	return (
		<Button variant="link" onClick={ onClick }>
			{ textOr( field.allowReset, __( 'Reset', 'blockstudio' ) ) }
		</Button>
	);
}

function choices( saved: unknown ): string {
	return itemValues( saved ).join( '\n' );
}
