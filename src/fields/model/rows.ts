/**
 * Saved rows have no ids. To keep focus and collapsed state with a row as it moves, each row object gets a key
 * in memory, which its edited copies inherit. Undo brings back the old objects, and with them their keys.
 */
import type { FieldValues } from '../types';
import { isObject } from './json';

const NO_ROWS: FieldValues[] = [];
const readLists = new WeakMap< object, FieldValues[] >();
const keys = new WeakMap< FieldValues, number >();
let lastKey = 0;

/** Reads any saved value as rows, as the server does. The same value gives the same row objects. */
export function rowsOf( value: unknown ): FieldValues[] {
	if ( ! value || typeof value !== 'object' ) {
		return NO_ROWS;
	}

	let rows = readLists.get( value );
	if ( ! rows ) {
		rows = readRows( value );
		readLists.set( value, rows );
	}

	return rows;
}

export function rowKey( row: FieldValues ): number {
	const key = keys.get( row ) ?? ++lastKey;
	keys.set( row, key );

	return key;
}

export function editRow( row: FieldValues, changes: FieldValues ): FieldValues {
	return replaceRow( row, { ...row, ...changes } );
}

export function replaceRow( row: FieldValues, next: FieldValues ): FieldValues {
	keys.set( next, rowKey( row ) );

	return next;
}

function readRows( value: object ): FieldValues[] {
	const members = Object.values( value );
	const isLoneRow =
		isObject( value ) &&
		members.some( ( member ) => ! member || typeof member !== 'object' );
	if ( isLoneRow ) {
		return [ value ];
	}

	// A script may have put one object into the list twice.
	const seen = new Set< unknown >();

	return members.map( ( row ) => {
		const isOwn = isObject( row ) && ! seen.has( row );
		seen.add( row );

		return isOwn ? row : { ...( typeof row === 'object' ? row : {} ) };
	} );
}
