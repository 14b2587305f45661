import { useEffect, useRef } from '@wordpress/element';
import type { RefObject } from 'react';
import { announceRender, type BlockInstance } from '../events';
import type { RenderResult } from '../server-data';
import { runCanvasScripts } from './canvas-scripts';

/** Tells scripts each time that a new render is in the DOM. */
export function useAnnouncement(
	block: BlockInstance,
	result: RenderResult | undefined,
	wrapper: RefObject< HTMLElement >
): void {
	const latestBlock = useRef( block );

	useEffect( () => {
		latestBlock.current = block;
	} );

	useEffect( () => {
		if ( ! result || ! ( 'html' in result ) ) {
			return;
		}

		let isCurrent = true;
		const isInIframe = wrapper.current?.ownerDocument !== document;

		// The scripts must be listening before the first event.
		void Promise.resolve( isInIframe || runCanvasScripts() ).then( () => {
			if ( isCurrent && wrapper.current ) {
				announceRender( latestBlock.current, wrapper.current );
			}
		} );

		return () => {
			isCurrent = false;
		};
	}, [ result, wrapper ] );
}
