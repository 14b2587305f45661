import { fieldTypeOf } from '../registry';
import type { Field, FieldPath, ValueField } from '../types';

const flattened = new WeakMap< Field[], Map< string, ValueField > >();

export function holdsValue( field: Field ): field is ValueField {
	return field.id !== undefined && ! fieldTypeOf( field )?.layout;
}

export function childrenOf( field: Field ): Field[] {
	return fieldTypeOf( field )?.children?.( field ) ?? [];
}

/** The fields that hold values, with groups and tabs flattened. Rows are not entered. */
export function valueFields( fields: Field[] ): ValueField[] {
	return [ ...valueFieldsById( fields ).values() ];
}

export function fieldAt(
	fields: Field[] | undefined,
	[ id, , ...rest ]: FieldPath
): ValueField | undefined {
	const field = fields && valueFieldsById( fields ).get( String( id ) );

	return rest.length > 0 ? fieldAt( field?.attributes, rest ) : field;
}

function valueFieldsById( fields: Field[] ): Map< string, ValueField > {
	let byId = flattened.get( fields );
	if ( ! byId ) {
		byId = new Map(
			flatten( fields ).map( ( field ) => [ field.id, field ] )
		);
		flattened.set( fields, byId );
	}

	return byId;
}

function flatten( fields: Field[] ): ValueField[] {
	return fields.flatMap( ( field ) =>
		holdsValue( field ) ? field : flatten( childrenOf( field ) )
	);
}
