import { getBlockType } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { asObject } from '../../fields/model/json';
import {
	withBoundValues,
	type BindingScope,
	type Select,
} from '../../fields/store/bindings';
import type { BlockInstance } from '../events';
import { bindingScope, hasBindings } from './bindable';

type Context = BindingScope[ 'context' ];

/** What the server is to render for a block, which for a bound one has the sources' unsaved values. */
export function useBoundBlock(
	block: BlockInstance,
	context: Context
): { block: BlockInstance; context: Context; scope?: BindingScope } {
	const { name, clientId } = block;
	const isBound = hasBindings( block.attributes );
	const scope = useMemo(
		() => ( isBound ? bindingScope( name, clientId, context ) : undefined ),
		[ isBound, name, clientId, context ]
	);
	const saved = useSelect(
		( select ) => scope && withBoundValues( select as Select, scope ),
		[ scope ]
	);

	return useMemo( () => {
		if ( ! scope ) {
			return { block, context };
		}

		// The flag keeps the server from asking the sources for what they have saved.
		const blockstudio = { ...asObject( saved ), bound: true };

		return {
			block: {
				...block,
				attributes: { ...block.attributes, blockstudio },
			},
			context: ownContext( block.name, context ),
			scope,
		};
	}, [ block, context, saved, scope ] );
}

/** The sources' context holds the overrides, and would ask for a new render with each keystroke. */
function ownContext( name: string, context: Context ): Context {
	const used = getBlockType( name )?.usesContext ?? [];

	return Object.fromEntries(
		Object.entries( context ).filter( ( [ key ] ) => used.includes( key ) )
	);
}
