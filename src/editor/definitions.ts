import { valueFields } from '../fields';
import type { Field } from '../fields/types';
import type { BlockDefinition } from './server-data';

export function definitionOf( name: string ): BlockDefinition | undefined {
	const { blocks } = window.blockstudioEditorData;

	return Object.hasOwn( blocks, name ) ? blocks[ name ] : undefined;
}

const NO_FIELDS: Field[] = [];

/** The fields whose values a block type keeps in its `blockstudio` attribute. */
export function fieldsOf( name: string ): Field[] {
	return definitionOf( name )?.fields ?? NO_FIELDS;
}

/** The field behind a path such as `[ 'rows', 0, 'title' ]`. */
export function fieldAt(
	name: string,
	path: ( string | number )[]
): Field | undefined {
	let fields = fieldsOf( name );
	let field: Field | undefined;

	for ( const step of path.filter( ( part ) => typeof part === 'string' ) ) {
		field = valueFields( fields ).find( ( { id } ) => id === step );
		fields = field?.attributes ?? NO_FIELDS;
	}

	return field;
}
