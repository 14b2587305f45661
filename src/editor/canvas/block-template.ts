import { nestFieldValues } from '../registration/field-values';
import { savedOnInsert } from '../../fields';
import { fieldsOf } from '../definitions';

type Attributes = Record< string, unknown >;

export type TemplateItem = [ string, Attributes, TemplateItem[]? ];

/** The attributes of a block that a template creates, with its field values in their home. */
export function startingAttributes( name: string, given: unknown ): Attributes {
	const attributes = nestFieldValues( name, { ...( given as Attributes ) } );
	const blockstudio =
		attributes.blockstudio ?? savedOnInsert( fieldsOf( name ) );

	return blockstudio ? { ...attributes, blockstudio } : attributes;
}

/** Reads a list of `name` or `[ name, attributes, children ]`, at every depth. */
export function toBlockTemplate( items: unknown[] ): TemplateItem[] {
	return items.flatMap( ( item ): TemplateItem[] => {
		const [ name, attributes, children ] = Array.isArray( item )
			? item
			: [ item ];

		if ( typeof name !== 'string' ) {
			return [];
		}

		// Without a list of children, a locked template leaves a child's own children alone.
		return [
			[
				name,
				startingAttributes( name, attributes ),
				Array.isArray( children )
					? toBlockTemplate( children )
					: undefined,
			],
		];
	} );
}
