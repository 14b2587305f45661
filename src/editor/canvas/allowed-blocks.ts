import { definitionOf } from '../definitions';

interface Candidate {
	name: string;
	category?: string;
}

const CATEGORY = 'category:';

function isPattern( entry: string ): boolean {
	return (
		entry === '@theme' ||
		entry.startsWith( CATEGORY ) ||
		entry.endsWith( '/*' )
	);
}

export function hasPatterns( entries: unknown ): boolean {
	return (
		Array.isArray( entries ) &&
		entries.some( ( entry ) => isPattern( String( entry ) ) )
	);
}

function matches( pattern: string, { name, category }: Candidate ): boolean {
	if ( pattern === '@theme' ) {
		return !! definitionOf( name )?.inTheme;
	}

	return pattern.startsWith( CATEGORY )
		? category === pattern.slice( CATEGORY.length )
		: name.startsWith( pattern.slice( 0, -1 ) );
}

/** Replaces `ns/*`, `category:slug` and `@theme` with the names that they stand for. */
export function expandNames(
	entries: unknown[],
	types: Candidate[]
): string[] {
	const names = entries
		.map( String )
		.flatMap( ( entry ) =>
			isPattern( entry )
				? types
						.filter( ( type ) => matches( entry, type ) )
						.map( ( { name } ) => name )
				: entry
		);

	return [ ...new Set( names ) ];
}

/** The names that every given list allows, or `undefined` when none restricts. */
export function allowedByAll(
	lists: unknown[],
	types: Candidate[]
): string[] | undefined {
	const [ first, ...others ] = lists
		.filter( Array.isArray )
		.map( ( list ) => expandNames( list, types ) );

	return first?.filter( ( name ) =>
		others.every( ( list ) => list.includes( name ) )
	);
}
