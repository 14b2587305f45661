import { isObject } from '../model/json';
import { valueAt } from '../model/values';
import type { Field } from '../types';

type Scalar = string | number | boolean;

/** By dotted path. */
export type PlaceholderValues = Record< string, Scalar | Scalar[] >;

/** What `{attributes.PATH}` stands for in a block. The server reads saved content by the same rules. */
export function placeholderValues(
	paths: string[],
	fields: Field[],
	saved: unknown
): PlaceholderValues {
	return Object.fromEntries(
		paths.map( ( path ) => {
			const [ id = '', ...steps ] = path.split( '.' );
			const value = valueAt( fields, saved, [ id ] );

			return [ path, plain( steps.reduce( stepInto, value ) ) ];
		} )
	);
}

/** Values are encoded, so that none can add a parameter or leave its path segment. */
export function fillUrl( url: string, values: PlaceholderValues ): string {
	return url.replace( /\{attributes\.([^{}\s]+)\}/g, ( _match, path ) =>
		[ values[ path ] ?? '' ]
			.flat()
			.map( ( item ) => encodeURIComponent( asPhpText( item ) ) )
			.join( ',' )
	);
}

export function stepInto( value: unknown, step: string ): unknown {
	if ( value && typeof value === 'object' ) {
		return Object.entries( value ).find(
			( [ key ] ) => key === step
		)?.[ 1 ];
	}

	// A choice may be written as its plain value.
	return step === 'value' ? value : undefined;
}

function plain( value: unknown ): Scalar | Scalar[] {
	if ( ! Array.isArray( value ) ) {
		return scalar( value );
	}

	const items = value
		.map( scalar )
		.filter( ( item ) => item !== '' && item !== false );

	return items.length > 0 ? items : '';
}

function scalar( value: unknown ): Scalar {
	const inner = isObject( value ) ? value.value : value;

	return typeof inner === 'object' ? '' : ( ( inner as Scalar ) ?? '' );
}

function asPhpText( value: Scalar ): string {
	if ( typeof value === 'boolean' ) {
		return value ? '1' : '';
	}

	return String( value );
}
