import { getBlockType } from '@wordpress/blocks';
import { valueFields, withValues } from '../../fields';
import type { FieldValues, SavedFields } from '../../fields/types';
import { fieldsOf } from '../definitions';

type Attributes = Record< string, unknown >;

/** The entries that are values of the block's fields rather than attributes of its own. */
function looseValues( name: string, attributes: Attributes ): FieldValues {
	const native = Object.keys( getBlockType( name )?.attributes ?? {} );
	const ids = valueFields( fieldsOf( name ) ).flatMap( ( field ) =>
		[ field.id, ...( field.aliases ?? [] ) ].flatMap( ( id ) =>
			field.type === 'files' ? [ id, `${ id }__size` ] : [ id ]
		)
	);

	return Object.fromEntries(
		Object.entries( attributes ).filter(
			( [ key ] ) => ids.includes( key ) && ! native.includes( key )
		)
	);
}

/** For a new block: moves field values written as plain attributes to their home, over the defaults. */
export function nestFieldValues(
	name: string,
	attributes: Attributes
): Attributes {
	const values = looseValues( name, attributes );

	if ( Object.keys( values ).length === 0 ) {
		return attributes;
	}

	const saved = attributes.blockstudio as SavedFields | undefined;

	return {
		...attributes,
		blockstudio: withValues(
			fieldsOf( name ),
			{ ...saved, attributes: { ...values, ...saved?.attributes } },
			{}
		),
	};
}

/**
 * The `blocks.getBlockAttributes` filter. WordPress drops what a block type does
 * not declare, which would lose values saved beside `blockstudio` instead of in it.
 */
export function keepLooseValues(
	parsed: Attributes,
	{ name }: { name: string },
	_html: unknown,
	comment: Attributes | null
): Attributes {
	const saved = parsed.blockstudio as SavedFields | undefined;

	if ( ! comment || saved?.attributes || fieldsOf( name ).length === 0 ) {
		return parsed;
	}

	const values = looseValues( name, comment );

	return Object.keys( values ).length > 0
		? { ...parsed, blockstudio: { ...saved, attributes: values } }
		: parsed;
}
