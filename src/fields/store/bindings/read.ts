import { asObject, asText } from '../../model/json';
import { fieldAt } from '../../model/tree';
import { valueAt, withValues } from '../../model/values';
import type { ValueField } from '../../types';
import {
	accessOf,
	bindingOf,
	blocks,
	idsOf,
	metadataOf,
	OVERRIDES,
	patternOf,
	SIZE,
	sourceValue,
	type BindingScope,
	type Select,
} from './sources';

const overlays = new WeakMap<
	BindingScope,
	{ own: unknown; json: string; saved: unknown }
>();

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
