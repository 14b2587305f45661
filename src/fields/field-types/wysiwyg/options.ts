import {
	asObject,
	isText,
	itemValues,
	type JsonObject,
} from '../../model/json';
import type { Field } from '../../types';

export const LEVELS = [ 1, 2, 3, 4, 5, 6 ] as const;
export const ALIGNMENTS = [ 'left', 'center', 'right', 'justify' ] as const;
export const ALIGNED_TYPES = [ 'paragraph', 'heading' ] as const;

export interface LinkOptions {
	offersNewTab: boolean;
	attributes: Record< string, string >;
}

export type Options = ReturnType< typeof optionsOf >;

/** A field's `toolbar`, which may be written in any shape. */
export function optionsOf( field: Field ) {
	const { tags, formats: written } = asObject( field.toolbar );
	const formats = asObject( written );
	const { alignments, types } = asObject( formats.textAlign );

	return {
		formats,
		headings: among( LEVELS, asObject( tags ).headings ?? [] ),
		alignments: formats.textAlign ? among( ALIGNMENTS, alignments ) : [],
		alignedTypes: among( ALIGNED_TYPES, types ),
		link: formats.link
			? linkOptions( asObject( formats.link ) )
			: undefined,
	};
}

/** The written ones that are known, or all if none are written. */
function among< T >( known: readonly T[], written: unknown ): T[] {
	return written === undefined
		? [ ...known ]
		: [ ...new Set( itemValues( written ) ) ].flatMap( ( item ) =>
				known.filter( ( other ) => String( other ) === String( item ) )
			);
}

function linkOptions( { opensInNewTab, attributes }: JsonObject ): LinkOptions {
	const usable = Object.entries( asObject( attributes ) ).filter(
		( [ name, value ] ) =>
			/^(?!href$)[a-z][\w-]*$/i.test( name ) &&
			( isText( value ) || value === true )
	);

	return {
		offersNewTab: !! opensInNewTab,
		attributes: Object.fromEntries(
			usable.map( ( [ name, value ] ) => [
				name.toLowerCase(),
				value === true ? '' : String( value ),
			] )
		),
	};
}
