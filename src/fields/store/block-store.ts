/**
 * The part of the block editor's store that fields use.
 */
import { useSelect, type useRegistry } from '@wordpress/data';

export type Registry = ReturnType< typeof useRegistry >;

export type BlockAttributes = Record< string, unknown >;

export interface BlockSelectors {
	getBlockAttributes: ( clientId: string ) => BlockAttributes | null;
	getBlockName: ( clientId: string ) => string | null;
	getBlocksByName: ( name: string ) => string[];
	getSettings: () => { imageSizes?: { slug: string; name: string }[] };
}

interface BlockActions {
	updateBlockAttributes: (
		clientId: string,
		attributes: BlockAttributes
	) => void;
	replaceInnerBlocks: (
		clientId: string,
		blocks: unknown[],
		updateSelection: boolean
	) => void;
	__unstableMarkLastChangeAsPersistent: () => void;
}

const STORE = 'core/block-editor';

export function selectBlocks( registry: Registry ): BlockSelectors {
	return registry.select( STORE ) as unknown as BlockSelectors;
}

export function dispatchBlocks( registry: Registry ): BlockActions {
	return registry.dispatch( STORE ) as unknown as BlockActions;
}

export function useBlocks< T >(
	read: ( blocks: BlockSelectors ) => T,
	dependencies: unknown[]
): T {
	return useSelect(
		( select ) => read( select( STORE ) as unknown as BlockSelectors ),
		// eslint-disable-next-line react-hooks/exhaustive-deps -- They are the caller's.
		dependencies
	);
}

/** Renders again only when the part that is read from the `blockstudio` attribute changes. */
export function useSaved< T >(
	clientId: string,
	read: ( saved: unknown ) => T,
	dependencies: unknown[]
): T {
	// In a wrapper, because useSelect compares objects by their members, and rows are told apart by identity.
	return useBlocks(
		( blocks ) => ( {
			part: read( blocks.getBlockAttributes( clientId )?.blockstudio ),
		} ),
		[ clientId, ...dependencies ]
	).part;
}
