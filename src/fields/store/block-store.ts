/**
 * The part of the block editor's store that fields use.
 */
import { useSelect, type useRegistry } from '@wordpress/data';
import { useContext } from '@wordpress/element';
import { BindingScopeContext, withBoundValues, type Select } from './bindings';

export type Registry = ReturnType< typeof useRegistry >;

export type BlockAttributes = Record< string, unknown >;

export interface BlockSelectors {
	getBlockAttributes: ( clientId: string ) => BlockAttributes | null;
	getBlockName: ( clientId: string ) => string | null;
	getBlocksByName: ( name: string ) => string[];
	getBlockParentsByBlockName: (
		clientId: string,
		name: string,
		isNearestFirst: boolean
	) => string[];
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
	const around = useContext( BindingScopeContext );
	const scope = around?.clientId === clientId ? around : undefined;

	// In a wrapper, because useSelect compares objects by their members, and rows are told apart by identity.
	return useSelect(
		( select ) => {
			const blocks = select( STORE ) as unknown as BlockSelectors;
			const saved = scope
				? withBoundValues( select as Select, scope )
				: blocks.getBlockAttributes( clientId )?.blockstudio;

			return { part: read( saved ) };
		},
		// eslint-disable-next-line react-hooks/exhaustive-deps -- They are the caller's.
		[ clientId, scope, ...dependencies ]
	).part;
}
