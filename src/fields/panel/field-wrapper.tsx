import type { ReactNode } from 'react';
import type { Field } from '../types';

/** The classes and `data-id` are public: themes style and script them. */
export function FieldWrapper( {
	field,
	isDisabled,
	children,
}: {
	field: Field;
	isDisabled?: boolean;
	children: ReactNode;
} ) {
	const classes = `blockstudio-fields__field blockstudio-fields__field--${ field.type }`;

	return (
		<div
			className={ field.label ? classes : `${ classes } is-unlabelled` }
			data-id={ field.id }
			aria-disabled={ isDisabled || undefined }
		>
			{ children }
		</div>
	);
}
