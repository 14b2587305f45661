import { expect, test } from './support';

test.use( { theme: 'editor' } );

const FOLDER = 'themes/editor/blockstudio';

function manifest( name: string, title: string, ...labels: string[] ) {
	const attributes = labels.map( ( label ) => ( {
		id: label.toLowerCase(),
		type: 'text',
		label,
	} ) );

	return JSON.stringify( { name, title, blockstudio: { attributes } } );
}

const CARD = {
	[ `${ FOLDER }/live/block.json` ]: manifest( 'test/live', 'Live', 'Name' ),
	[ `${ FOLDER }/live/index.php` ]: `<p useBlockProps class="live"><?php include __DIR__ . '/parts/word.php'; ?> <?php echo $a['name']; ?></p>`,
	[ `${ FOLDER }/live/parts/word.php` ]: 'Hello',
	[ `${ FOLDER }/live/style.scss` ]:
		'@import "parts/color"; .live { color: $color; }',
	[ `${ FOLDER }/live/parts/_color.scss` ]: '$color: rgb(1, 2, 3);',
};

test( 'saved files reach the open editor, and leave the post alone', async ( {
	site,
	editor,
	page,
	guard,
} ) => {
	const save = ( file: string, text: string ) =>
		site.write( { [ `${ FOLDER }/${ file }` ]: text } );
	const polled = () => page.waitForResponse( /editor\/changes/ );
	const card = editor.canvas.locator( '.live' );
	const notice = page.locator( '.components-notice' );
	let renders = 0;

	guard.allow( /debug\.log.*_color\.scss/ );
	page.on( 'request', ( request ) => {
		renders += Number( request.url().includes( 'editor/render' ) );
	} );
	site.write( {
		...CARD,
		'mu-plugins/live.php':
			"<?php add_filter( 'blockstudio/editor/live_reload', '__return_true', 20 );",
	} );
	await editor.openPost( { content: '<!-- wp:test/live /-->' } );
	await polled();

	save( 'live/parts/_color.scss', '$color: ;' );
	await expect( notice ).toContainText( '_color.scss:1' );
	await expect( card ).toHaveCSS( 'color', 'rgb(1, 2, 3)' );
	save( 'live/parts/_color.scss', '$color: rgb(4, 5, 6);' );
	await expect( card ).toHaveCSS( 'color', 'rgb(4, 5, 6)' );
	await expect( notice ).toHaveCount( 0 );
	await polled();
	expect( renders ).toBe( 0 );

	save( 'live/parts/word.php', 'Howdy' );
	await expect( card ).toHaveText( 'Howdy' );
	expect( await editor.isDirty() ).toBe( false );

	await card.click();
	await editor.openSidebar();
	await editor.sidebar.getByLabel( 'Name', { exact: true } ).fill( 'Ada' );
	const unsaved = await editor.content();

	save( 'live/block.json', manifest( 'test/live', 'Alive', 'Name', 'Town' ) );
	save( 'live/script.js', 'export {};' );
	save( 'fresh/index.php', '<p useBlockProps>Brand new</p>' );
	save( 'fresh/block.json', manifest( 'test/fresh', 'Fresh' ) );
	await expect( editor.sidebar.getByLabel( 'Town' ) ).toBeVisible();
	await expect( editor.sidebar ).toContainText( 'Alive' );
	await expect( notice ).toContainText( 'script has changed' );
	await expect( card ).toHaveText( 'Howdy Ada' );
	expect( await editor.content() ).toBe( unsaved );

	await editor.insertFromInserter( 'Fresh' );
	await expect( editor.canvas.getByText( 'Brand new' ) ).toBeVisible();
} );

test( 'reset mode strips the canvas and the page, which the profiler times', async ( {
	site,
	editor,
	page,
	visitor,
} ) => {
	const presetOn = ( body: Element ) =>
		getComputedStyle( body ).getPropertyValue(
			'--wp--preset--color--black'
		);
	const canvasBody = editor.canvas.locator( 'body' );
	const card = editor.canvas.locator( '.live' );

	site.write( {
		...CARD,
		'themes/editor/blockstudio.json': JSON.stringify( {
			assets: { reset: { enabled: true, fullWidth: [ 'post' ] } },
		} ),
		'mu-plugins/classes.php': `<?php
			add_filter( 'body_class', fn( $classes ) => array( ...$classes, 'of-theme' ) );
			add_filter( 'blockstudio/editor/canvas/body_class', fn( $classes ) => array( ...$classes, 'of-canvas' ) );
			add_action( 'wp_footer', fn() => printf( '<!-- %d classes -->', count( preg_grep( '/^Blockstudio.Profiler/', get_declared_classes() ) ) ) );`,
	} );
	const post = await editor.openPost( {
		content:
			'<!-- wp:test/live /--><!-- wp:separator --><hr class="wp-block-separator has-alpha-channel-opacity"/><!-- /wp:separator -->',
	} );

	await expect( canvasBody ).toContainClass(
		`single postid-${ post.id } of-theme of-canvas`
	);
	await card.hover();
	await expect( card ).toHaveCSS( 'outline-style', 'dashed' );
	await card.click();
	await expect( card ).toHaveCSS( 'outline-style', 'solid' );
	await expect( card ).toHaveCSS( 'color', 'rgb(1, 2, 3)' );
	await expect( card ).toHaveCSS( 'position', 'static' );
	await expect( card ).toHaveCSS( 'max-width', 'none' );
	await expect( card ).toHaveCSS( 'margin-bottom', '0px' );
	expect( await canvasBody.evaluate( presetOn ) ).toBe( '' );
	expect(
		await card.evaluate(
			( element ) => getComputedStyle( element, '::after' ).content
		)
	).toBe( 'none' );

	const plain = await visitor.request.get( post.url );

	expect( await plain.text() ).toContain( '<!-- 0 classes -->' );
	expect( plain.headers() ).not.toHaveProperty( 'server-timing' );

	for ( const theme of [ 'editor', 'install' ] ) {
		if ( theme === 'install' ) {
			await site.useTheme( theme );
			site.write( {
				'themes/install/blockstudio.json': '{"assets":{"reset":true}}',
			} );
		}
		const reply = await visitor.request.get(
			`${ post.url }?blockstudio-perf=1`
		);
		const html = await reply.text();

		expect( html ).toContain( '<hr' );
		expect( html ).toMatch( /<!-- [1-9] classes -->/ );
		expect( html ).not.toMatch(
			/id=.(wp-block-(library|separator)|global-styles|blockstudio-perf)/
		);
		expect( reply.headers()[ 'server-timing' ] ).toMatch( /^total;dur=/ );
	}

	await page.goto( `${ post.url }?blockstudio-perf` );
	await expect( page.locator( '#blockstudio-perf' ) ).toContainText(
		'discovery'
	);
} );
