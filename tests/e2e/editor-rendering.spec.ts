import {
	paragraph,
	RENDER_ROUTE,
	saved,
	selectBlock,
	watchRenders,
} from './editor/helpers';
import { expect, test } from './support';

declare const wp: any;

test.use( { theme: 'editor' } );

const notes = ( count: number ) =>
	Array.from( { length: count }, ( _, n ) =>
		saved( 'demo/note', { text: `Note ${ n }` } )
	).join( '' );

test( 'a post with 100 blocks opens without a render request', async ( {
	page,
	editor,
	site,
} ) => {
	const renders = watchRenders( page );
	const pattern = await site.createPost( {
		type: 'wp_block',
		content: saved( 'demo/note', { text: 'Synced' } ),
	} );
	const item = saved( 'demo/item', { label: 'one' } );
	await editor.openPost( {
		content: [
			notes( 92 ),
			saved( 'demo/note' ),
			saved( 'demo/note', undefined, '', { text: 'Loose', unknown: 1 } ),
			saved( 'demo/card', { title: 'Hi', old: {} }, '', {
				anchor: 'top',
			} ),
			saved( 'demo/list', undefined, item ),
			saved( 'demo/list', { prefix: 'Step' }, item ),
			saved( 'block', undefined, '', { ref: pattern.id } ),
		].join( '' ),
	} );

	const shown = editor.canvas.locator( '.note' );
	await expect( shown ).toHaveCount( 95 );
	expect( ( await shown.allTextContents() ).slice( -4 ) ).toEqual( [
		'Note 91',
		'A note',
		'Loose',
		'Synced',
	] );
	await expect( editor.canvas.locator( '.item' ) ).toHaveText( [
		'No. one',
		'Step one',
	] );
	await expect( editor.canvas.locator( '.blockstudio-block' ) ).toHaveCount(
		100
	);
	await expect( editor.canvas.locator( '.note + .note' ) ).toHaveCount( 93 );
	expect( await renders.count() ).toBe( 0 );

	await editor.openPost( pattern.id );
	await expect( shown ).toHaveText( 'Synced' );
	expect( await renders.count() ).toBe( 0 );
} );

test( 'the inserter previews in preview mode, and the canvas does not', async ( {
	page,
	editor,
} ) => {
	await editor.openPost( { content: saved( 'demo/thumb' ) } );
	const preview = page.frameLocator(
		'.block-editor-inserter__preview iframe'
	);
	const option = ( name: string ) =>
		page.getByRole( 'option', { name, exact: true } );

	await page
		.getByRole( 'button', { name: 'Block Inserter', exact: true } )
		.click();
	await page.getByRole( 'searchbox' ).fill( 'Demo' );
	await expect(
		option( 'Demo card' ).locator( 'svg.card-icon' )
	).toBeVisible();

	await option( 'Demo thumb' ).hover();
	await expect( preview.locator( '.thumb' ) ).toContainText( 'THUMB' );
	await expect( editor.canvas.locator( '.thumb' ) ).toHaveText(
		'FULL plain'
	);

	await option( 'Demo sample' ).hover();
	await expect( preview.locator( '.sample p' ) ).toHaveText( [
		'Example title',
		'Example child',
	] );

	await option( 'Demo greeting' ).click();
	await expect( editor.canvas.locator( '.sample' ) ).toContainText(
		'Hello from a variation'
	);
} );

test( 'each post of a Query Loop gets its own render, in editor mode', async ( {
	editor,
	site,
} ) => {
	await site.createPost( { title: 'Alpha', type: 'page' } );
	await site.createPost( { title: 'Beta', type: 'page' } );
	const query = {
		postType: 'page',
		orderBy: 'title',
		order: 'asc',
		perPage: 2,
		inherit: false,
	};
	const loop = saved(
		'post-template',
		undefined,
		saved( 'demo/saved-title' ) + saved( 'demo/thumb' )
	);
	await editor.openPost( {
		content: saved(
			'query',
			undefined,
			`<div class="wp-block-query">${ loop }</div>`,
			{
				queryId: 1,
				query,
			}
		),
	} );

	await expect( editor.canvas.locator( '.saved-title:visible' ) ).toHaveText(
		[ 'Alpha', 'Beta' ]
	);
	await expect( editor.canvas.locator( '.thumb:visible' ) ).toHaveText( [
		'FULL plain',
		'FULL plain',
	] );
} );

test( 'markup reaches the canvas as written, and cannot leave the page', async ( {
	page,
	editor,
} ) => {
	await editor.openPost( {
		content: saved(
			'demo/verbatim',
			{ cell: 'In a cell' },
			paragraph( 'Child' )
		),
	} );
	const root = editor.canvas.locator( '[data-type="demo/verbatim"]' );

	await expect( root ).toHaveAttribute( 'x-data', '{ n: 1 }' );
	await expect( root ).toHaveAttribute( 'data-ids', '[4,{"a":2}]' );
	await expect( root ).toHaveAttribute( '@click', 'n++' );
	await expect( root ).toHaveCSS( 'outline-color', 'rgb(255, 0, 0)' );
	await expect( root.locator( 'svg[viewBox] use' ) ).toHaveJSProperty(
		'href.baseVal',
		'#dot'
	);
	await expect( root.getByRole( 'checkbox' ) ).toBeChecked();
	await expect( root.locator( 'textarea' ) ).toHaveValue( 'Some & text' );
	await expect( root.locator( 'select' ) ).toHaveValue( 'Two' );
	await expect( root.locator( 'td [contenteditable]' ) ).toHaveText(
		'In a cell'
	);

	const navigations: string[] = [];
	page.on( 'request', ( request ) => {
		if ( request.isNavigationRequest() ) {
			navigations.push( request.url() );
		}
	} );
	await root.getByRole( 'link' ).click();
	await root.getByRole( 'button', { name: 'Send' } ).click();
	await root.getByText( 'Child' ).click();

	expect( await root.evaluate( () => 'wasClicked' in window ) ).toBe( false );
	expect( navigations ).toEqual( [] );
} );

test( '30,000 characters travel in the body of a request', async ( {
	page,
	editor,
} ) => {
	const renders = watchRenders( page );
	const text = 'long text '.repeat( 3000 );
	await editor.openPost( { content: saved( 'demo/note' ) } );

	await selectBlock( page, editor, 'demo/note' );
	await editor.sidebar.getByLabel( 'Text', { exact: true } ).fill( text );

	await expect( editor.canvas.locator( '.note' ) ).toHaveText( text );
	expect(
		renders.batches[ 0 ].blocks[ 0 ].attributes.blockstudio.attributes.text
	).toBe( text );
} );

test( 'many new blocks share a request, and recover from an outage', async ( {
	page,
	editor,
	guard,
} ) => {
	guard.allow( 'status of 503' );
	const renders = watchRenders( page );
	const failRenders = ( times: number ) =>
		page.route(
			RENDER_ROUTE,
			( route ) => route.fulfill( { status: 503, body: 'Busy' } ),
			{ times }
		);
	const insert = ( content: string ) =>
		page.evaluate( ( html ) => {
			wp.data
				.dispatch( 'core/block-editor' )
				.insertBlocks( wp.blocks.parse( html ) );
		}, content );
	await editor.openPost();

	await failRenders( 1 );
	await insert( notes( 60 ) );
	await expect( editor.canvas.locator( '.note' ) ).toHaveCount( 60 );
	expect( renders.batches.map( ( { blocks } ) => blocks.length ) ).toEqual( [
		60, 60,
	] );

	await failRenders( 3 );
	await insert( saved( 'demo/thumb' ) + saved( 'demo/fragile' ) );
	await expect( editor.canvas.getByText( 'status 503' ) ).toHaveCount( 2 );
	await editor.canvas
		.getByRole( 'button', { name: 'Try again' } )
		.first()
		.click();
	await expect( editor.canvas.locator( '.thumb, .fragile' ) ).toHaveCount(
		2
	);
	expect( await renders.count() ).toBe( 6 );
} );

test( 'a render gets through after the nonce has expired', async ( {
	page,
	editor,
	guard,
} ) => {
	guard.allow( 'status of 403' );
	await editor.openPost();
	await page.evaluate(
		() => ( wp.apiFetch.nonceMiddleware.nonce = 'expired' )
	);
	await editor.insertBlock( 'demo/note' );

	await expect( editor.canvas.locator( '.note' ) ).toHaveText( 'A note' );
} );

test( 'a broken template shows its error in place, and spares the others', async ( {
	page,
	editor,
	guard,
} ) => {
	guard.allow( 'Out of coffee' );
	await editor.openPost( {
		content: saved( 'demo/fragile', { mood: 'throw' } ) + notes( 1 ),
	} );
	const error = editor.canvas.locator( '.blockstudio-block__error' );

	await expect( error ).toContainText( 'Out of coffee' );
	await expect( error ).toContainText( 'fragile/index.php:3' );
	await expect( editor.canvas.locator( '.note' ) ).toHaveText( 'Note 0' );

	await selectBlock( page, editor, 'demo/fragile' );
	await editor.sidebar.getByLabel( 'Mood' ).fill( 'good' );
	await expect( editor.canvas.locator( '.fragile' ) ).toHaveText( 'Fine' );

	await page.evaluate(
		( html ) => {
			wp.data
				.dispatch( 'core/block-editor' )
				.insertBlocks( wp.blocks.parse( html ) );
		},
		saved( 'demo/fragile', { mood: 'exit' } ) + saved( 'demo/thumb' )
	);
	await expect( error ).toContainText( 'PHP stopped' );
	await expect( editor.canvas.locator( '.thumb' ) ).toBeVisible();
} );

test( 'a block with disableLoading requests nothing until it is clicked', async ( {
	page,
	editor,
} ) => {
	const renders = watchRenders( page );
	await editor.openPost( { content: saved( 'demo/heavy' ) } );

	await selectBlock( page, editor, 'demo/heavy' );
	await editor.sidebar.getByLabel( 'Text', { exact: true } ).fill( 'late' );
	expect( await renders.count() ).toBe( 0 );

	await editor.canvas.getByText( 'demo/heavy' ).click();
	await expect( editor.canvas.locator( '.heavy' ) ).toHaveText(
		'Loaded late'
	);
} );

test( 'refreshOn renders again after a save, nested or not, but not after an autosave', async ( {
	page,
	editor,
} ) => {
	const renders = watchRenders( page );
	const block = saved( 'demo/saved-title' );
	await editor.openPost( {
		title: 'Before',
		content: block + saved( 'demo/card', undefined, block ),
	} );

	await editor.canvas
		.getByRole( 'textbox', { name: 'Add title' } )
		.fill( 'After' );
	await page.evaluate( () => wp.data.dispatch( 'core/editor' ).autosave() );
	expect( await renders.count() ).toBe( 0 );

	await editor.save();
	await expect( editor.canvas.locator( '.saved-title' ) ).toHaveText( [
		'After',
		'After',
	] );
	expect( await renders.count() ).toBe( 1 );
} );

test( 'scripts hear of renders, and can change or repeat them', async ( {
	page,
	editor,
	site,
} ) => {
	const script = `
		window.heard = [];
		for ( const type of [ 'demo/note/loaded', 'loaded', 'demo/note/rendered', 'rendered' ] ) {
			document.addEventListener( 'blockstudio/' + type, () => heard.push( type ) );
		}
		wp.hooks.addAction( 'blockstudio.init', 'test', () => heard.push( 'init' ) );
		wp.hooks.addAction( 'blockstudio.block.rendered', 'test', ( block, element ) =>
			heard.push( block.name + ': ' + element.textContent )
		);
		wp.hooks.addFilter( 'blockstudio.block.attributes', 'test', ( attributes ) => {
			attributes.blockstudio.attributes.text += ', filtered';
			return attributes;
		} );`;
	site.write( {
		'mu-plugins/listener.php': `<?php
			add_action( 'enqueue_block_editor_assets', function () {
				wp_add_inline_script( 'blockstudio-blocks', <<<'JS'\n${ script }\nJS );
			}, 100 );`,
	} );
	const renders = watchRenders( page );
	const heard = () => page.evaluate( () => ( window as any ).heard );
	const oneRender = [
		'demo/note/loaded',
		'loaded',
		'demo/note/rendered',
		'rendered',
		'demo/note: Note 0, filtered',
	];
	await editor.openPost( {
		content: notes( 1 ) + saved( 'demo/heavy', { text: '' } ),
	} );
	await expect.poll( heard ).toEqual( [ 'init', ...oneRender ] );

	await page.evaluate( () =>
		document.dispatchEvent(
			new CustomEvent( 'blockstudio/demo/note/refresh' )
		)
	);
	await expect
		.poll( heard )
		.toEqual( [ 'init', ...oneRender, ...oneRender ] );
	expect( await renders.count() ).toBe( 2 );
	expect( JSON.stringify( await editor.blocks() ) ).not.toContain(
		'filtered'
	);
} );
