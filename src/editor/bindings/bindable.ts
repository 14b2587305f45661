import type { BlockType } from '@wordpress/blocks';
import { asObject } from '../../fields/model/json';
import type { BindingScope } from '../../fields/store/bindings';
import { definitionOf, fieldsOf } from '../definitions';

/**
 * The `blocks.registerBlockType` filter. WordPress's Attributes panel looks up an attribute's type to offer sources for it.
 * These are not enumerable, so that nothing parses, copies or saves them: the values' home stays `blockstudio`.
 */
export function declareBindable( type: BlockType, name: string ): BlockType {
	const bindable = Object.entries( attributeTypes( name ) );
	if ( bindable.length === 0 ) {
		return type;
	}

	const attributes = { ...type.attributes };
	for ( const [ id, dataType ] of bindable ) {
		if ( ! Object.hasOwn( attributes, id ) ) {
			Object.defineProperty( attributes, id, {
				value: { type: dataType, role: 'local' },
			} );
		}
	}

	return { ...type, attributes };
}

/** By id, the bindable fields, and the sizes that are overridden along with files. */
export function attributeTypes( name: string ): Record< string, string > {
	const bindable = definitionOf( name )?.bindable ?? {};
	const sizes = Object.keys( bindable )
		.filter( ( id ) => bindable[ id ] !== 'string' )
		.map( ( id ) => [ `${ id }__size`, 'string' ] );

	return { ...Object.fromEntries( sizes ), ...bindable };
}

export function hasBindings( attributes: unknown ): boolean {
	const { bindings } = asObject( asObject( attributes ).metadata );

	return Object.keys( asObject( bindings ) ).length > 0;
}

export function bindingScope(
	name: string,
	clientId: string,
	context: BindingScope[ 'context' ]
): BindingScope {
	const bindable = Object.keys( definitionOf( name )?.bindable ?? {} );

	return { clientId, context, bindable, fields: fieldsOf( name ) };
}
