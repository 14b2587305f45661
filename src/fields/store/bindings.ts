/**
 * Block Bindings. A bound field is read from its source and written to it, and the block's own value stays as it is.
 * The server's half is includes/Blocks/Bindings.
 */
import { getBlockBindingsSource } from '@wordpress/blocks';
import { createContext } from '@wordpress/element';
import { asObject, asText, isObject, itemValues } from '../model/json';
import { fieldAt } from '../model/tree';
import { valueAt, withValues } from '../model/values';
import type { Field, FieldValues, ValueField } from '../types';
import type { BlockSelectors, Registry } from './block-store';

export type Select = ( store: string ) => unknown;

export interface BindingScope {
	clientId: string;
	fields: Field[];
	/** The ids of the fields that can be bound. */
	bindable: string[];
	/** The block context, with what the sources asked for. */
	context: Record< string, unknown >;
}

/** `locked`: a synced pattern decides the value. `connected` and `read-only`: a source holds it. */
export type Access = 'own' | 'locked' | 'connected' | 'read-only';

interface Source {
	label?: string;
	getValues?: ( input: object ) => FieldValues;
	setValues?: ( input: object ) => void;
	canUserEditValue?: ( input: object ) => boolean;
}

interface Binding {
	source: string;
	args?: { key?: unknown };
}

const OVERRIDES = 'core/pattern-overrides';
const POST_META = 'core/post-meta';
const SIZE = '__size';

const overlays = new WeakMap<
	BindingScope,
	{ own: unknown; json: string; saved: unknown }
>();

/** Undefined for a block without bindings. */
export const BindingScopeContext = createContext< BindingScope | undefined >(
	undefined
);

/** The `blockstudio` attribute with the sources' values in it. It is the same object until one of them changes. */
export function withBoundValues(
	select: Select,
	scope: BindingScope
): unknown {
	const own = blocks( select ).getBlockAttributes(
		scope.clientId
	)?.blockstudio;
	const bound = Object.fromEntries(
		scope.bindable.flatMap( ( id ) =>
			boundEntries( select, scope, id, own )
		)
	);
	const json = JSON.stringify( bound );

	let overlay = overlays.get( scope );
	if ( ! overlay || overlay.own !== own || overlay.json !== json ) {
		overlay = { own, json, saved: withValues( scope.fields, own, bound ) };
		overlays.set( scope, overlay );
	}

	return overlay.saved;
}

/** Where an edit of a top-level value would go. */
export function accessOf(
	select: Select,
	clientId: string,
	scope: BindingScope | undefined,
	id: string
): Access {
	const isInPattern = !! patternOf( select, clientId );
	const binding = scope && bindingOf( select, scope, id );
	if ( ! scope || ! binding || binding.source === OVERRIDES ) {
		const isOverridable = binding && metadataOf( select, clientId ).name;
		if ( ! isInPattern ) {
			return 'own';
		}

		return isOverridable ? 'connected' : 'locked';
	}

	const source = sourceOf( binding );
	if ( ! source ) {
		return isInPattern ? 'locked' : 'own';
	}

	const input = { select, context: scope.context, args: binding.args ?? {} };

	return source.setValues && source.canUserEditValue?.( input )
		? 'connected'
		: 'read-only';
}

/** The name of a field's source, unless it is a pattern's overrides, which WordPress shows itself. */
export function sourceLabel(
	select: Select,
	scope: BindingScope,
	id: string
): string | undefined {
	const binding = bindingOf( select, scope, id );

	return binding && binding.source !== OVERRIDES
		? sourceOf( binding )?.label
		: undefined;
}

/** For a `connected` field. Gives whether the source could keep only a part, so that the block must keep the rest. */
export function writeBound(
	{ select, dispatch }: Registry,
	scope: BindingScope,
	id: string,
	value: unknown
): boolean {
	const { clientId, context, fields } = scope;
	const binding = bindingOf( select, scope, id );
	const field = fieldAt( fields, [ id ] );
	if ( ! binding ) {
		return false;
	}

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

function patternOf( select: Select, clientId: string ) {
	return blocks( select ).getBlockParentsByBlockName(
		clientId,
		'core/block',
		true
	)[ 0 ];
}

function boundEntries(
	select: Select,
	scope: BindingScope,
	id: string,
	own: unknown
): [ string, unknown ][] {
	const field = fieldAt( scope.fields, [ id ] );
	const binding = bindingOf( select, scope, id );
	if ( ! field || ! binding ) {
		return [];
	}
	if ( binding.source === OVERRIDES ) {
		return overridesOf( select, scope, field );
	}

	const value = sourceValue( select, scope, id, binding ) ?? null;
	// For meta that is protected, unknown or still loading, WordPress gives the key. The front end shows the own value.
	const isWithheld =
		value === binding.args?.key &&
		accessOf( select, scope.clientId, scope, id ) !== 'connected';
	if ( value === null || isWithheld ) {
		return [];
	}
	if ( field.type !== 'link' || typeof value !== 'string' || ! value ) {
		return [ [ id, value ] ];
	}

	const { title, opensInNewTab, target } = asObject(
		valueAt( scope.fields, own, [ id ] )
	);

	return [ [ id, { url: value, title, opensInNewTab, target } ] ];
}

/** Not through the source, since that makes no difference between an emptied value and none. */
function overridesOf(
	select: Select,
	{ clientId, context }: BindingScope,
	field: ValueField
): [ string, unknown ][] {
	const pattern = patternOf( select, clientId );
	const content = pattern
		? blocks( select ).getBlockAttributes( pattern )?.content
		: context[ 'pattern/overrides' ];
	const name = asText( metadataOf( select, clientId ).name );
	const overrides = asObject( asObject( content )[ name ] );

	return [ '', SIZE ].flatMap( ( suffix ) =>
		idsOf( field )
			.map( ( id ) => overrides[ id + suffix ] ?? null )
			.filter( ( value ) => value !== null )
			.slice( 0, 1 )
			.map( ( value ): [ string, unknown ] => [
				field.id + suffix,
				value,
			] )
	);
}

/** An image's size is overridden along with it. */
function bindingOf(
	select: Select,
	scope: BindingScope,
	id: string
): Binding | undefined {
	const field = fieldAt( scope.fields, [ id ] );
	if ( ! field && id.endsWith( SIZE ) ) {
		const ofFile = bindingOf( select, scope, id.slice( 0, -SIZE.length ) );

		return ofFile?.source === OVERRIDES ? ofFile : undefined;
	}
	if ( ! field || ! scope.bindable.includes( id ) ) {
		return undefined;
	}

	const bindings = asObject( metadataOf( select, scope.clientId ).bindings );
	const isOverridable = asObject( bindings.__default ).source === OVERRIDES;

	return (
		idsOf( field )
			.map( ( key ) => bindings[ key ] )
			.find( isBinding ) ??
		( isOverridable ? { source: OVERRIDES } : undefined )
	);
}

function sourceValue(
	select: Select,
	{ clientId, context }: BindingScope,
	id: string,
	binding: Binding
): unknown {
	const bindings = { [ id ]: { args: binding.args ?? {} } };

	return sourceOf( binding )?.getValues?.( {
		...{ select, context, clientId, bindings },
	} )[ id ];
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

function isBinding( value: unknown ): value is Binding {
	return isObject( value ) && typeof value.source === 'string';
}

function idsOf( field: ValueField ): string[] {
	return [ field.id, ...( field.aliases ?? [] ) ];
}

function sourceOf( { source }: Binding ): Source | undefined {
	return getBlockBindingsSource( source ) as Source | undefined;
}

function metadataOf( select: Select, clientId: string ): FieldValues {
	return asObject(
		blocks( select ).getBlockAttributes( clientId )?.metadata
	);
}

function blocks( select: Select ): BlockSelectors {
	return select( 'core/block-editor' ) as BlockSelectors;
}
