import { asNumber, moveItem } from '../../model/json';
import { rowsOf } from '../../model/rows';
import { startValues, valueAt } from '../../model/values';
import { savedOf, setValue, type EditTarget } from '../../store/edits';
import type { Field, FieldPath, FieldValues } from '../../types';

export interface RowActions {
	add: () => void;
	duplicate: ( index: number ) => void;
	remove: ( index: number ) => void;
	move: ( from: number, to: number ) => void;
}

export function canAdd( field: Field, count: number ): boolean {
	return count < ( asNumber( field.max ) || Infinity );
}

export function canRemove( field: Field, count: number ): boolean {
	return count > ( asNumber( field.min ) ?? 0 );
}

export function rowActions(
	target: EditTarget,
	field: Field,
	path: FieldPath
): RowActions {
	const read = () =>
		rowsOf( valueAt( target.fields, savedOf( target ), path ) );
	const write = ( rows: FieldValues[] ) => setValue( target, path, rows );
	const insert = ( index: number, row: FieldValues | undefined ) => {
		const rows = [ ...read() ];
		if ( row && canAdd( field, rows.length ) ) {
			rows.splice( index, 0, JSON.parse( JSON.stringify( row ) ) );
			write( rows );
		}
	};

	return {
		add: () =>
			insert( Infinity, startValues( field.attributes ?? [], false ) ),
		duplicate: ( index ) => insert( index + 1, read()[ index ] ),
		remove: ( index ) => {
			if ( canRemove( field, read().length ) ) {
				write( read().filter( ( _row, other ) => other !== index ) );
			}
		},
		move: ( from, to ) => write( moveItem( read(), from, to ) ),
	};
}
