/**
 * Reads and changes the `blockstudio` block attribute. Every `saved` here is that attribute, in any shape.
 */
import { fieldTypeOf } from '../registry';
import type { Field, FieldPath, FieldValues, SavedFields } from '../types';
import { asObject, isText } from './json';
import { renamed } from './renames';
import { editRow, rowsOf } from './rows';
import { fieldAt, valueFields } from './tree';

/** Every field's saved value, or else its default or `""`. Saved keys that are no field come along. */
export function readValues( fields: Field[], saved: unknown ): FieldValues {
	return {
		...startValues( fields, '' ),
		...savedValues( fields, saved ),
	};
}

/** The attribute after a change. The first one saves every field. */
export function withValues(
	fields: Field[],
	saved: unknown,
	changes: FieldValues
): SavedFields {
	return {
		...renamed( fields, saved ),
		attributes: { ...readValues( fields, saved ), ...changes },
	};
}

/** The attribute that a new block must have at once, if any. */
export function savedOnInsert( fields: Field[] ): SavedFields | undefined {
	const mustSave = valueFields( fields ).some( ( field ) =>
		fieldTypeOf( field )?.savesOnInsert?.( field )
	);

	return mustSave ? withValues( fields, undefined, {} ) : undefined;
}

export function startValues( fields: Field[], blank: '' | false ): FieldValues {
	return Object.fromEntries(
		valueFields( fields ).map( ( field ) => [
			field.id,
			field.default ?? blank,
		] )
	);
}

/** Undefined if the path names neither a field nor a saved key, or a row that does not exist. */
export function valueAt(
	fields: Field[],
	saved: unknown,
	path: FieldPath
): unknown {
	return readIn( fields, savedValues( fields, saved ), path );
}

/** Undefined if the path leads through a row that does not exist. */
export function withValueAt(
	fields: Field[],
	saved: unknown,
	path: FieldPath,
	value: unknown
): SavedFields | undefined {
	const values = savedValues( fields, saved );
	const changes = changesIn( fields, values, path, value );

	return changes && withValues( fields, saved, changes );
}

export function disabledIds( saved: unknown ): string[] {
	return Object.values( asObject( saved ).disabled ?? [] )
		.filter( isText )
		.map( String );
}

export function withDisabled(
	fields: Field[],
	saved: unknown,
	id: string,
	isDisabled: boolean
): SavedFields {
	const others = disabledIds( renamed( fields, saved ) ).filter(
		( other ) => other !== id
	);

	return {
		...withValues( fields, saved, {} ),
		disabled: isDisabled ? [ ...others, id ] : others,
	};
}

function savedValues( fields: Field[], saved: unknown ): FieldValues {
	return asObject( renamed( fields, saved ).attributes );
}

function readIn(
	fields: Field[] | undefined,
	values: FieldValues,
	[ id = '', index, ...rest ]: FieldPath
): unknown {
	const field = fieldAt( fields, [ id ] );
	const value = Object.hasOwn( values, id )
		? values[ id ]
		: field && ( field.default ?? '' );
	if ( index === undefined ) {
		return value;
	}

	const row = rowsOf( value )[ Number( index ) ];

	return row && rest.length > 0
		? readIn( field?.attributes, row, rest )
		: row;
}

function changesIn(
	fields: Field[] | undefined,
	values: FieldValues,
	[ id = '', index, ...rest ]: FieldPath,
	value: unknown
): FieldValues | undefined {
	if ( index === undefined ) {
		return { [ id ]: value };
	}

	const rows = rowsOf( readIn( fields, values, [ id ] ) );
	const row = rows[ Number( index ) ];
	if ( ! row || rest.length === 0 ) {
		return undefined;
	}

	const rowFields = fieldAt( fields, [ id ] )?.attributes;
	const changes = changesIn( rowFields, row, rest, value );

	return (
		changes && {
			[ id ]: rows.map( ( other ) =>
				other === row ? editRow( row, changes ) : other
			),
		}
	);
}
