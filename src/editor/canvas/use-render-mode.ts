import { useSelect } from '@wordpress/data';
import { useLayoutEffect, useState } from '@wordpress/element';
import type { RefObject } from 'react';
import { selectBlocks } from '../block-editor';
import type { RenderMode } from '../server-data';

const THUMBNAIL = '.block-editor-block-preview__container';

/**
 * WordPress's "preview mode" also covers the other posts of a Query Loop and the
 * site editor's read-only canvas, which must look like the editor. Only a block's
 * place in the DOM tells an inserter or pattern preview from those, so there the
 * mode is unknown until the wrapper is mounted.
 */
export function useRenderMode(
	wrapper: RefObject< HTMLElement >
): RenderMode | undefined {
	const isReadOnly = useSelect(
		( select ) => !! selectBlocks( select ).getSettings().isPreviewMode,
		[]
	);
	const [ mode, setMode ] = useState< RenderMode | undefined >(
		isReadOnly ? undefined : 'editor'
	);

	useLayoutEffect( () => {
		if ( isReadOnly ) {
			const frame =
				wrapper.current?.ownerDocument.defaultView?.frameElement;
			setMode( frame?.closest( THUMBNAIL ) ? 'preview' : 'editor' );
		}
	}, [ isReadOnly, wrapper ] );

	return mode;
}
