import { asObject, asText, itemValues } from '../../model/json';
import { fieldAt } from '../../model/tree';
import type { Field, FieldValues } from '../../types';
import type { Registry } from '../block-store';
import {
	bindingOf,
	OVERRIDES,
	POST_META,
	sourceOf,
	sourceValue,
	type Binding,
	type BindingScope,
	type Select,
} from './sources';

/** For a `connected` field. Gives whether the source could keep only a part, so that the block must keep the rest. */
export function writeBound(
	{ select, dispatch }: Registry,
	scope: BindingScope,
	id: string,
	value: unknown
): boolean {
	const { clientId, context, fields } = scope;
	const binding = bindingOf( select, scope, id );
	if ( ! binding ) {
		return false;
	}

	const field = fieldAt( fields, [ id ] );
	const newValue =
		binding.source === OVERRIDES
			? value
			: inShapeOf(
					sourceValue( select, scope, id, binding ),
					field,
					value
				);
	const bindings = {
		...( binding.source === POST_META &&
			otherMeta( select, context, binding ) ),
		[ id ]: { args: binding.args, newValue },
	};
	sourceOf( binding )?.setValues?.( {
		...{ select, dispatch, context, clientId, bindings },
	} );

	return field?.type === 'link' && newValue !== value;
}

/** Redo replaces a post's whole meta with the keys of one edit, which would lose the unsaved others. So each edit names all. */
function otherMeta(
	select: Select,
	{ postType, postId }: FieldValues,
	{ args }: Binding
) {
	const records = select( 'core' ) as {
		getEditedEntityRecord: ( ...address: unknown[] ) => unknown;
	};
	const { meta } = asObject(
		records.getEditedEntityRecord( 'postType', postType, postId )
	);

	return Object.fromEntries(
		Object.entries( asObject( meta ) )
			.filter( ( [ key ] ) => key !== args?.key )
			.map( ( [ key, newValue ] ) => [
				`meta ${ key }`,
				{ args: { key }, newValue },
			] )
	);
}

/** Post meta has one type, and the REST API refuses a value of another. */
function inShapeOf(
	held: unknown,
	field: Field | undefined,
	value: unknown
): unknown {
	if ( field?.type === 'link' ) {
		return typeof held === 'string'
			? asText( asObject( value ).url )
			: value;
	}
	if ( field?.type !== 'files' ) {
		return value;
	}

	const ids = itemValues( value ).map( Number );
	if ( Array.isArray( held ) ) {
		return ids;
	}

	return typeof held === 'string' ? asText( ids ) : ( ids[ 0 ] ?? 0 );
}
