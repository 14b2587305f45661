/** What we use of the block editor and its published types lack. */
import {
	// @ts-expect-error -- Public since WordPress 6.7.
	useStyleOverride as untypedUseStyleOverride,
	MediaPlaceholder as TypedMediaPlaceholder,
	RichText as TypedRichText,
} from '@wordpress/block-editor';
import type { useRegistry } from '@wordpress/data';
import type { ComponentType } from 'react';
import type { SavedFields } from '../fields/types';

type Registry = ReturnType< typeof useRegistry >;

type Untyped = ComponentType< Record< string, unknown > >;

interface Selectors {
	getBlockAttributes: (
		clientId: string
	) => { blockstudio?: SavedFields; allowedBlocks?: unknown } | null;
	getSettings: () => { isPreviewMode?: boolean };
	wasBlockJustInserted: ( clientId: string ) => boolean;
}

interface Actions {
	updateBlockAttributes: ( clientId: string, attributes: object ) => void;
	__unstableMarkNextChangeAsNotPersistent: () => void;
}

const STORE = 'core/block-editor';

export const RichText = TypedRichText as unknown as Untyped;
export const MediaPlaceholder = TypedMediaPlaceholder as unknown as Untyped;
export const useStyleOverride: ( style: { css: string } ) => void =
	untypedUseStyleOverride;

export function selectBlocks( select: ( store: string ) => unknown ) {
	return select( STORE ) as Selectors;
}

export function dispatchBlocks( registry: Registry ) {
	return registry.dispatch( STORE ) as unknown as Actions;
}
