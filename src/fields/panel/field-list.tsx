import { memo } from '@wordpress/element';
import { holdsValue } from '../model/tree';
import { fieldTypeOf, type LayoutProps } from '../registry';
import type { Field, FieldPath } from '../types';
import { Conditional } from './conditional';
import { FieldBoundary } from './field-boundary';
import { FieldControl, MissingControl } from './field-control';
import { FieldWrapper } from './field-wrapper';

export const TOP_LEVEL: FieldPath = [];

export function isInToolbar( field: Field, rowPath: FieldPath ): boolean {
	return field.position === 'toolbar' && rowPath.length === 0;
}

export const FieldList = memo( function List( {
	fields = [],
	rowPath,
}: {
	fields: Field[] | undefined;
	rowPath: FieldPath;
} ) {
	return fields.map(
		( field, index ) =>
			! isInToolbar( field, rowPath ) && (
				<Conditional
					key={ index }
					conditions={ field.conditions }
					rowPath={ rowPath }
				>
					<AnyField field={ field } rowPath={ rowPath } />
				</Conditional>
			)
	);
} );

export function AnyField( { field, rowPath }: LayoutProps ) {
	if ( holdsValue( field ) ) {
		return <FieldControl field={ field } rowPath={ rowPath } />;
	}

	const Layout = fieldTypeOf( field )?.layout ?? MissingControl;

	return field.hidden ? null : (
		<FieldWrapper field={ field }>
			<FieldBoundary field={ field }>
				<Layout field={ field } rowPath={ rowPath } />
			</FieldBoundary>
		</FieldWrapper>
	);
}
