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
