import { getBlockType } from '@wordpress/blocks';
import { useRegistry } from '@wordpress/data';
import { useLayoutEffect } from '@wordpress/element';
import { withValues } from '../../fields';
import { accessOf } from '../../fields/store/bindings';
import { dispatchBlocks } from '../block-editor';
import { fieldsOf } from '../definitions';
import type { BlockInstance } from '../events';
import { attributeTypes, hasBindings } from './bindable';

/** Detaching a synced pattern leaves its overrides beside `blockstudio`, where they would not be saved. This moves them in. */
export function useDetachedOverrides( block: BlockInstance ): void {
	const registry = useRegistry();

	useLayoutEffect( () => {
		const { name, clientId, attributes } = block;
		// With bindings, these keys are only what WordPress has computed for this render.
		const ids = Object.keys( attributeTypes( name ) ).filter(
			( id ) =>
				attributes[ id ] !== undefined &&
				! hasBindings( attributes ) &&
				! Object.keys(
					getBlockType( name )?.attributes ?? {}
				).includes( id ) &&
				accessOf( registry.select, clientId, undefined, id ) === 'own'
		);
		if ( ids.length === 0 ) {
			return;
		}

		const values = ids.map( ( id ) => [ id, attributes[ id ] ] );
		const actions = dispatchBlocks( registry );
		actions.__unstableMarkNextChangeAsNotPersistent();
		actions.updateBlockAttributes( clientId, {
			...Object.fromEntries( ids.map( ( id ) => [ id, undefined ] ) ),
			blockstudio: withValues(
				fieldsOf( name ),
				attributes.blockstudio,
				Object.fromEntries( values )
			),
		} );
	}, [ block, registry ] );
}
