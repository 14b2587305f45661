import type { Page } from '@playwright/test';
import type { Editor } from '../support';

declare const wp: any;

export const RENDER_ROUTE = /blockstudio(\/|%2F)v1(\/|%2F)editor(\/|%2F)render/;

/** A block's comment, with these field values. */
export function saved(
	name: string,
	values?: object,
	children = '',
	attributes: object = {}
): string {
	const all = {
		...attributes,
		...( values && { blockstudio: { attributes: values } } ),
	};
	const json = Object.keys( all ).length ? `${ JSON.stringify( all ) } ` : '';

	return children
		? `<!-- wp:${ name } ${ json }-->\n${ children }\n<!-- /wp:${ name } -->`
		: `<!-- wp:${ name } ${ json }/-->`;
}

export function paragraph( text: string ): string {
	return `<!-- wp:paragraph -->\n<p>${ text }</p>\n<!-- /wp:paragraph -->`;
}

/** Collects the bodies of render requests. Call it before the editor is opened. */
export function watchRenders( page: Page ) {
	const batches: { postId: number; blocks: any[] }[] = [];
	page.on( 'request', ( request ) => {
		if ( RENDER_ROUTE.test( request.url() ) ) {
			batches.push( request.postDataJSON() );
		}
	} );

	return {
		batches,
		/** The number of requests, once any that a change has scheduled must have left. */
		async count() {
			// Timers fire in order, so these run after the debounce and the batching that follows it.
			for ( const delay of [ 600, 100 ] ) {
				await page.evaluate(
					( ms ) => new Promise( ( done ) => setTimeout( done, ms ) ),
					delay
				);
			}

			return batches.length;
		},
	};
}

/** Selects the first block of a type, and opens its sidebar. */
export async function selectBlock( page: Page, editor: Editor, name: string ) {
	await page.evaluate( ( blockName ) => {
		const [ clientId ] = wp.data
			.select( 'core/block-editor' )
			.getBlocksByName( blockName );
		wp.data.dispatch( 'core/block-editor' ).selectBlock( clientId );
	}, name );
	await showBlockSidebar( editor );
}

export async function showBlockSidebar( editor: Editor ) {
	await editor.openSidebar();
	await editor.sidebar
		.getByRole( 'tab', { name: 'Block', exact: true } )
		.click();
}

export function historyButton( page: Page, name: 'Undo' | 'Redo' ) {
	return page
		.getByRole( 'region', { name: 'Editor top bar' } )
		.getByRole( 'button', { name, exact: true } );
}

export async function pressUntilDisabled( page: Page, name: 'Undo' | 'Redo' ) {
	const button = historyButton( page, name );

	for ( let presses = 0; presses < 20; presses++ ) {
		if ( await button.isDisabled() ) {
			return;
		}
		await button.click();
	}
	throw new Error( `${ name } is still enabled after 20 presses.` );
}
