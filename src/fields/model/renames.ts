/**
 * Reads what was saved under a field's former ids as if it had been saved under its id, as the server's Renames does.
 * Every read and every edit starts from this, so opening a block changes nothing and the first edit drops the old keys.
 */
import type { Field, FieldValues, ValueField } from '../types';
import { asObject, isObject, isText } from './json';
import { replaceRow, rowsOf } from './rows';
import { fieldAt, valueFields } from './tree';

const SIZE = '__size';

/** For each list of fields, what it made of each saved object. False if nothing in it was ever renamed. */
const results = new WeakMap<
	Field[],
	WeakMap< object, FieldValues > | false
>();

/** The `blockstudio` attribute under today's ids. The same input gives the same objects. */
export function renamed( fields: Field[], saved: unknown ): FieldValues {
	return remembered( fields, asObject( saved ), ( attribute ) => {
		const values = asObject( attribute.attributes );

		return {
			...attribute,
			attributes: renamedValues( fields, values, false ),
			...( !! attribute.disabled && {
				disabled: renamedDisabled( fields, values, attribute.disabled ),
			} ),
		};
	} );
}

/** A key that is some field's id belongs to that field. */
export function formerIds( fields: Field[], field: Field ): string[] {
	return ( field.aliases ?? [] ).filter(
		( id ) => ! fieldAt( fields, [ id ] )
	);
}

function remembered(
	fields: Field[],
	saved: FieldValues,
	rename: ( saved: FieldValues ) => FieldValues
): FieldValues {
	const known = resultsOf( fields );
	if ( ! known ) {
		return saved;
	}

	const result = known.get( saved ) ?? rename( saved );
	known.set( saved, result );

	return result;
}

function resultsOf( fields: Field[] ): WeakMap< object, FieldValues > | false {
	const known =
		results.get( fields ) ??
		( valueFields( fields ).some(
			( { aliases, attributes } ) =>
				aliases?.length || ( attributes && resultsOf( attributes ) )
		) &&
			new WeakMap() );
	results.set( fields, known );

	return known;
}

function renamedValues(
	fields: Field[],
	saved: FieldValues,
	isRow: boolean
): FieldValues {
	const values = { ...saved };

	for ( const field of valueFields( fields ) ) {
		const source = sourceOf( fields, field, saved, isRow );
		for ( const id of formerIds( fields, field ) ) {
			delete values[ id ];
			delete values[ id + SIZE ];
		}
		if ( source !== undefined ) {
			values[ field.id ] = renamedRows( field, saved[ source ] );
			if ( ( saved[ source + SIZE ] ?? null ) !== null ) {
				values[ field.id + SIZE ] = saved[ source + SIZE ];
			}
		}
	}

	return values;
}

function renamedRows( { attributes: fields }: Field, value: unknown ): unknown {
	const rows = rowsOf( value );
	if ( ! fields || ! resultsOf( fields ) || rows.length === 0 ) {
		return value;
	}

	return rows.map( ( saved ) =>
		remembered( fields, saved, ( row ) => {
			const values = renamedValues( fields, row, true );

			return JSON.stringify( values ) === JSON.stringify( row )
				? row
				: replaceRow( row, values );
		} )
	);
}

/** The first key with a value, or else the first that was saved at all, since a saved `""` beats the default. */
function sourceOf(
	fields: Field[],
	field: ValueField,
	saved: FieldValues,
	isRow: boolean
): string | undefined {
	const keys = [ field.id, ...formerIds( fields, field ) ].filter( ( key ) =>
		Object.hasOwn( saved, key )
	);

	return (
		keys.find( ( key ) => ! isBlank( saved[ key ], isRow ) ) ?? keys[ 0 ]
	);
}

/** In a row, false is also what an untouched field holds. */
function isBlank( value: unknown, isRow: boolean ): boolean {
	return isObject( value ) || Array.isArray( value )
		? Object.keys( value ).length === 0
		: ( value ?? '' ) === '' || ( isRow && value === false );
}

function renamedDisabled(
	fields: Field[],
	values: FieldValues,
	disabled: unknown
): string[] {
	const entries = Object.values( disabled ?? [] )
		.filter( isText )
		.map( String );
	const all = valueFields( fields );
	const former = all.flatMap( ( field ) => formerIds( fields, field ) );
	const kept = entries.filter(
		( entry ) => suffixes( fields, entry, former ).length === 0
	);
	const moved = all.flatMap( ( field ) => {
		const source = sourceOf( fields, field, values, false );
		const ids = source ? [ source ] : formerIds( fields, field );

		return entries
			.flatMap( ( entry ) => suffixes( fields, entry, ids ) )
			.map( ( suffix ) => field.id + suffix );
	} );

	return [ ...new Set( [ ...kept, ...moved ] ) ];
}

/** What follows one of the ids in an entry of `disabled`: nothing, or `_41` for one file. */
function suffixes( fields: Field[], entry: string, ids: string[] ): string[] {
	return ( fieldAt( fields, [ entry ] ) ? [] : ids )
		.filter( ( id ) => entry.startsWith( id ) )
		.map( ( id ) => entry.slice( id.length ) )
		.filter( ( suffix ) => /^(_\d+)?$/.test( suffix ) );
}
