import { itemValues } from '../../model/json';
import type { Field } from '../../types';

/** The attachment ids in a value of any shape, as the server reads them. */
export function fileIds( field: Field, value: unknown ): number[] {
	const ids = itemValues( value, [ 'ID', 'id', 'value' ] )
		.filter( ( id ) => /^\d+$/.test( String( id ) ) )
		.map( Number )
		.filter( ( id ) => id > 0 );

	return field.multiple ? [ ...new Set( ids ) ] : ids.slice( 0, 1 );
}

/** One file is saved as its bare id, even in a `multiple` field. */
export function savedFiles( ids: number[] ): number[] | number | false {
	return ids.length > 1 ? ids : ( ids[ 0 ] ?? false );
}
