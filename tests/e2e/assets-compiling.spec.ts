import { readFileSync, statSync } from 'node:fs';
import { listFiles, remove } from '../../bin/lib/files';
import { capture } from '../../bin/lib/process';
import { wpCliArguments } from '../../bin/lib/wp-cli';
import { expect, test } from './support';

const FOLDER = 'themes/editor/blockstudio/sassy';
const BLOCK = {
	[ `${ FOLDER }/block.json` ]:
		'{ "name": "test/sassy", "blockstudio": true }',
	[ `${ FOLDER }/index.php` ]:
		'<p useBlockProps class="sassy-body">A sassy block</p>',
};
const CONTENT = '<!-- wp:test/sassy /-->';

test.use( { theme: 'editor' } );

test( 'twenty first requests compile each file once, and leave a read-only theme alone', async ( {
	site,
} ) => {
	site.write( {
		...BLOCK,
		[ `${ FOLDER }/style.scss` ]:
			'@for $n from 1 through 3000 { .rule-#{$n} { order: $n; } }',
		[ `${ FOLDER }/script.js` ]: 'window.ran = true; // A note',
		'themes/editor/blockstudio.json':
			'{ "assets": { "minify": { "css": true, "js": true } } }',
		// The pause makes sure that other requests arrive meanwhile.
		'mu-plugins/count.php': `<?php add_action( 'blockstudio/assets/compile', function ( $path ) {
			if ( str_contains( $path, '/sassy/' ) ) {
				file_put_contents( __DIR__ . '/compiled.txt', basename( $path ) . ' ', FILE_APPEND );
				usleep( 200000 );
			}
		} );`,
	} );
	const post = await site.createPost( { content: CONTENT } );
	const theme = site.content( 'themes/editor' );
	// Permissions do not bind root, so the files are compared as well.
	const themeState = () =>
		listFiles( theme ).map( ( file ) => [
			file,
			statSync( file ).mtimeMs,
		] );
	const compiled = () =>
		readFileSync( site.content( 'mu-plugins/compiled.txt' ), 'utf8' );
	const text = async ( url: string ) => ( await fetch( url ) ).text();
	const visit = async () => {
		const urls = ( await text( post.url ) ).match(
			/http[^"]+\/compiled\/[^"]+/g
		);

		return { urls, files: await Promise.all( urls!.map( text ) ) };
	};
	const before = themeState();

	await capture( 'chmod', [ '-R', 'a-w', theme ] );
	const visits = await Promise.all(
		Array.from( { length: 20 }, visit )
	).finally( () => capture( 'chmod', [ '-R', 'u+w', theme ] ) );

	expect( compiled() ).toBe( 'script.js style.scss ' );
	expect( themeState() ).toEqual( before );
	for ( const { files } of visits ) {
		expect( files[ 0 ].match( /\{order:\d+\}/g ) ).toHaveLength( 3000 );
		expect( files[ 1 ] ).toMatch( /^window\.ran=true;?\s*$/ );
	}

	await test.step( 'a server with an empty cache answers the same URL', async () => {
		remove( site.content( 'blockstudio/cache' ) );
		const reply = await fetch( visits[ 0 ].urls![ 0 ] );

		expect( reply.headers.get( 'content-type' ) ).toContain( 'text/css' );
		expect( await reply.text() ).toBe( visits[ 0 ].files[ 0 ] );
	} );

	await test.step( 'warming compiles the rest', async () => {
		await capture(
			'php',
			wpCliArguments( site.content( '..' ), [ 'bs', 'cache', 'warm' ] )
		);

		expect( compiled() ).toBe(
			'script.js style.scss style.scss script.js '
		);
	} );
} );

test( 'global files come once, and without a notice, when the theme flushes mid-page', async ( {
	site,
	visitor,
} ) => {
	site.write( {
		'themes/editor/blockstudio/brand/init.php': '<?php',
		'themes/editor/blockstudio/brand/global-brand.inline.css':
			'.brand { top: 0; }',
		'themes/editor/blockstudio/brand/global-menu.js': '// The menu',
		'mu-plugins/flush.php':
			"<?php add_action( 'wp_body_open', fn() => ob_flush() );",
	} );
	const page = await ( await visitor.request.get( site.url ) ).text();

	expect( page.match( /\.brand \{|<\/head>|global-menu\.js/g ) ).toEqual( [
		'.brand {',
		'</head>',
		'global-menu.js',
	] );
	expect( site.takeLog() ).toBe( '' );
} );

test( 'the editor names a Sass error, and has the last good CSS under its canvas', async ( {
	site,
	editor,
	page,
	visitor,
} ) => {
	site.write( {
		...BLOCK,
		[ `${ FOLDER }/dot.svg` ]: '<svg xmlns="http://www.w3.org/2000/svg"/>',
		[ `${ FOLDER }/style.scss` ]: `:root { --sassy: rgb(1, 2, 3); }
			body { --on-body: yes; }
			.sassy-body { color: var(--sassy); background: url(dot.svg); }`,
		// This comes later, and would win against an equally specific rule.
		'mu-plugins/rival.php': `<?php add_filter( 'block_editor_settings_all', function ( $settings ) {
			$settings['styles'][] = array( 'css' => 'p.sassy-body { color: red; }' );
			return $settings;
		}, 30 );`,
	} );
	const post = await site.createPost( { content: CONTENT } );
	await visitor.request.get( post.url );
	site.write( { [ `${ FOLDER }/style.scss` ]: 'a {\n top: $unknown;\n}' } );

	await visitor.goto( post.url );
	await editor.openPost( post.id );

	for ( const view of [ visitor, editor.canvas ] ) {
		const block = view.locator( '.sassy-body' );
		await expect( block ).toHaveCSS( 'color', 'rgb(1, 2, 3)' );
		await expect( block ).toHaveCSS( '--on-body', 'yes' );
		await expect( block ).toHaveCSS(
			'background-image',
			`url("${ site.url }/wp-content/${ FOLDER }/dot.svg")`
		);
	}
	await expect( page.locator( '.components-notice.is-error' ) ).toContainText(
		`${ FOLDER }/style.scss:2: `
	);
} );
