import { useRegistry } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { savedOnInsert } from '../../fields';
import { dispatchBlocks, selectBlocks } from '../block-editor';
import { fieldsOf } from '../definitions';

/** Saves a repeater's starting rows as part of inserting its block. A block that came with the post stays as it is. */
export function useStartingRows( name: string, clientId: string ): void {
	const registry = useRegistry();

	useEffect( () => {
		const editor = selectBlocks( registry.select );
		const saved = editor.getBlockAttributes( clientId )?.blockstudio;
		const blockstudio =
			editor.wasBlockJustInserted( clientId ) &&
			! saved?.attributes &&
			savedOnInsert( fieldsOf( name ) );

		if ( blockstudio ) {
			const actions = dispatchBlocks( registry );
			actions.__unstableMarkNextChangeAsNotPersistent();
			actions.updateBlockAttributes( clientId, {
				blockstudio: { ...saved, ...blockstudio },
			} );
		}
	}, [ name, clientId, registry ] );
}
