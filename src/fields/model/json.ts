export type JsonObject = Record< string, unknown >;

const NO_MEMBERS: JsonObject = Object.freeze( {} );

export function isObject( value: unknown ): value is JsonObject {
	return !! value && typeof value === 'object' && ! Array.isArray( value );
}

/** PHP stores an emptied object as `[]`. */
export function asObject( value: unknown ): JsonObject {
	return isObject( value ) ? value : NO_MEMBERS;
}

export function isText( value: unknown ): value is string | number {
	return typeof value === 'string' || typeof value === 'number';
}

/** A finite number from a number or from numeric text. */
export function asNumber( value: unknown ): number | undefined {
	const isNumeric =
		isText( value ) &&
		/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(
			String( value ).trim()
		);

	return isNumeric && Number.isFinite( Number( value ) )
		? Number( value )
		: undefined;
}

/** An option such as `allowNull`, which is either a flag or the text to show. */
export function textOr( value: unknown, otherwise: string ): string {
	return typeof value === 'string' && value !== '' ? value : otherwise;
}

/** A lone item counts as a list of one. An item is plain, or an object that holds it under one of the keys. */
export function itemValues(
	saved: unknown,
	keys = [ 'value' ]
): ( string | number )[] {
	return ( Array.isArray( saved ) ? saved : [ saved ] )
		.map( ( item ) =>
			isObject( item )
				? keys
						.map( ( key ) => item[ key ] )
						.find( ( member ) => ( member ?? null ) !== null )
				: item
		)
		.filter( isText );
}

/** What a text control shows for a value of any shape. */
export function asText( saved: unknown ): string {
	return String( itemValues( saved )[ 0 ] ?? '' );
}

export function moveItem< T >( list: T[], from: number, to: number ): T[] {
	const moved = [ ...list ];
	moved.splice( to, 0, ...moved.splice( from, 1 ) );

	return moved;
}
