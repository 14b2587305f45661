import { getBlockBindingsSource } from '@wordpress/blocks';
import { createContext } from '@wordpress/element';
import { asObject, isObject } from '../../model/json';
import { fieldAt } from '../../model/tree';
import type { Field, FieldValues, ValueField } from '../../types';
import type { BlockSelectors } from '../block-store';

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

export interface Binding {
	source: string;
	args?: { key?: unknown };
}

export const OVERRIDES = 'core/pattern-overrides';
export const POST_META = 'core/post-meta';
export const SIZE = '__size';

/** Undefined for a block without bindings. */
export const BindingScopeContext = createContext< BindingScope | undefined >(
	undefined
);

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

export function patternOf( select: Select, clientId: string ) {
	return blocks( select ).getBlockParentsByBlockName(
		clientId,
		'core/block',
		true
	)[ 0 ];
}

/** An image's size is overridden along with it. */
export function bindingOf(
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

export function sourceValue(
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

function isBinding( value: unknown ): value is Binding {
	return isObject( value ) && typeof value.source === 'string';
}

export function idsOf( field: ValueField ): string[] {
	return [ field.id, ...( field.aliases ?? [] ) ];
}

export function sourceOf( { source }: Binding ): Source | undefined {
	return getBlockBindingsSource( source ) as Source | undefined;
}

export function metadataOf( select: Select, clientId: string ): FieldValues {
	return asObject(
		blocks( select ).getBlockAttributes( clientId )?.metadata
	);
}

export function blocks( select: Select ): BlockSelectors {
	return select( 'core/block-editor' ) as BlockSelectors;
}
