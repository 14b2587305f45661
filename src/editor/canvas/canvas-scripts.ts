import { loadRuntime } from '../interactivity/runtime';

let loading: Promise< unknown > | undefined;

/**
 * Runs the blocks' scripts, once, where the canvas is part of the admin page.
 * An iframe gets them from WordPress. Resolves when they have run or failed.
 */
export function runCanvasScripts(): Promise< unknown > {
	loading ??= loadRuntime().then( () =>
		Promise.all(
			window.blockstudioEditorData.canvasScripts.map( runModule )
		)
	);

	return loading;
}

function runModule( src: string ): Promise< unknown > {
	return new Promise( ( resolve ) => {
		document.head.append(
			Object.assign( document.createElement( 'script' ), {
				type: 'module',
				// Keeps them in order.
				async: false,
				src,
				onload: resolve,
				onerror: resolve,
			} )
		);
	} );
}
