import { Notice } from '@wordpress/components';
import type { Field } from '../types';
import { Fieldset } from './fieldset';

/** Stands where a control cannot. */
export function FieldNotice( {
	field,
	children,
}: {
	field: Field;
	children: string;
} ) {
	return (
		<Fieldset field={ { ...field, label: field.label || field.id } }>
			<Notice status="warning" isDismissible={ false } spokenMessage="">
				{ children }
			</Notice>
		</Fieldset>
	);
}
