import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';
import type { FieldStyle } from '../server-data';

const PAUSE_MS = 200;

/** The CSS for what a field holds now. While SCSS is pending or broken, the last good result stays. */
export function useCompiled( style: FieldStyle, typed: string ): string {
	const isRendered = typed === style.source;
	const isScss = style.language === 'scss';
	const [ lastGood, setLastGood ] = useState( style.css );

	useEffect( () => {
		if ( isRendered && ! style.error ) {
			setLastGood( style.css );
		}
	}, [ isRendered, style ] );

	useEffect( () => {
		if ( isRendered || ! isScss ) {
			return;
		}

		const request = new AbortController();
		const timer = setTimeout( async () => {
			const css = await compile( typed, request.signal );

			if ( css !== undefined && ! request.signal.aborted ) {
				setLastGood( css );
			}
		}, PAUSE_MS );

		return () => {
			clearTimeout( timer );
			request.abort();
		};
	}, [ isRendered, isScss, typed ] );

	if ( ! isScss ) {
		return typed;
	}

	return isRendered && ! style.error ? style.css : lastGood;
}

/** A failure needs no report here: the block's next render brings it. */
async function compile(
	scss: string,
	signal: AbortSignal
): Promise< string | undefined > {
	try {
		const { css, error } = await apiFetch< {
			css: string;
			error?: string;
		} >( {
			path: '/blockstudio/v1/scss/compile',
			method: 'POST',
			data: { scss },
			signal,
		} );

		return error ? undefined : css;
	} catch {
		return undefined;
	}
}
