import { itemValues } from '../../model/json';

const MOST_SUGGESTIONS = 50;

/** Only spaces part names: a comma belongs to one, as in `bg-[rgb(0,0,0)]`. */
export function classNames( value: unknown ): string[] {
	const names = itemValues( value ).join( ' ' ).split( /\s+/ );

	return [ ...new Set( names.filter( Boolean ) ) ];
}

/** The known names that hold the typed text, first those that start with it. */
export function suggest(
	known: string[],
	typed: string,
	chosen: string[]
): string[] {
	const text = typed.toLowerCase();
	const rank = ( name: string ) =>
		Number( ! name.toLowerCase().startsWith( text ) );

	return known
		.filter(
			( name ) =>
				name.toLowerCase().includes( text ) && ! chosen.includes( name )
		)
		.sort( ( a, b ) => rank( a ) - rank( b ) )
		.slice( 0, MOST_SUGGESTIONS );
}
