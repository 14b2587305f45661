import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { compileString, Logger } from 'sass';
import { fromRoot } from '../../bin/lib/paths';
import { expect, test } from './support';

const folder = 'themes/editor/blockstudio';

test.use( { theme: 'editor' } );

/** Every computed value of every element that differs from those of an unstyled one. */
function computedStyles( page: Page, css: string ) {
	return page.evaluate( ( text ) => {
		document.querySelector( 'style' )!.textContent = text;
		const unstyled = getComputedStyle( document.querySelector( 'hr' )! );

		return Object.fromEntries(
			[ ...document.querySelectorAll( 'p, b' ) ].map( ( element ) => {
				const style = getComputedStyle( element );

				return [
					element.id,
					[ ...style ]
						.map( ( name ) => [
							name,
							style.getPropertyValue( name ),
						] )
						.filter(
							( [ name, value ] ) =>
								value !== unstyled.getPropertyValue( name! )
						)
						.join( '; ' ),
				];
			} )
		);
	}, css );
}

test( 'modern SCSS gives the computed styles that Dart Sass gives', async ( {
	site,
	visitor,
} ) => {
	const scss = readFileSync(
		fromRoot( 'tests/fixtures/styles/modern.scss' ),
		'utf8'
	);
	const names = [ ...scss.matchAll( /^\.([\w-]+)/gm ) ]
		.map( ( [ , name ] ) => name! )
		.concat( 'layers' );
	const dart = compileString( scss, { logger: Logger.silent } ).css;
	const ours = await site.php< string[] >(
		`return array_map(
			fn( $minifies ) => ( new Blockstudio\\Assets\\Css\\StyleCompiler() )->compile( new Blockstudio\\Assets\\Compiling\\Job( '/a.scss', $args['scss'], fn() => null, $minifies, true ) )->text,
			array( false, true )
		);`,
		{ scss }
	);

	await visitor.setContent(
		`<!doctype html><style></style><hr style="all: unset; display: block">${ names
			.map(
				( name ) =>
					`<p id="${ name }" class="${ name }" style="margin-block: 0"><b id="${ name }-child"></b></p>`
			)
			.join( '' ) }`
	);

	// One on either side of the media queries.
	for ( const width of [ 500, 1000 ] ) {
		await visitor.setViewportSize( { width, height: 600 } );
		const expected = await computedStyles( visitor, dart );

		expect( expected[ 'calc-variable' ] ).toContain(
			`width,${ width - 16 - 12 }px`
		);
		for ( const css of ours ) {
			expect( await computedStyles( visitor, css ) ).toEqual( expected );
		}
	}
} );

test( 'code fields style their own block on the page and while typing, and only trusted scripts run', async ( {
	site,
	editor,
	page,
	visitor,
} ) => {
	site.write( {
		[ `${ folder }/code/block.json` ]: JSON.stringify( {
			name: 'test/code',
			title: 'Code',
			blockstudio: {
				attributes: [ 'css', 'scss', 'javascript' ].map(
					( language ) => ( {
						id: language,
						label: language,
						type: 'code',
						language,
						asset: true,
					} )
				),
			},
		} ),
		[ `${ folder }/code/index.php` ]:
			'<p useBlockProps class="coded">Text</p>',
	} );
	const block = ( attributes: object ) =>
		`<!-- wp:test/code ${ JSON.stringify( { blockstudio: { attributes } } ) } /-->`;
	const styled = block( {
		css: '%selector% { order: 1 }',
		scss: '$n: 2; %selector% { z-index: $n }',
		javascript: 'document.querySelector( "%selector%" ).title += "ran"',
	} );
	const post = await site.createPost( { content: styled + styled } );
	const refused = block( { javascript: 'document.body.title = "ran"' } );
	const author = await site.createUser( 'author' );
	await site.php(
		`wp_set_current_user( $args['author'] );
		return wp_update_post( wp_slash( array( 'ID' => $args['id'], 'post_content' => $args['content'] ) ) );`,
		{ author: author.id, id: post.id, content: styled + styled + refused }
	);

	await visitor.goto( post.url );
	const shown = visitor.locator( '.coded' );
	await expect( shown.nth( 1 ) ).toHaveCSS( 'z-index', '2' );
	await expect( shown.nth( 1 ) ).toHaveAttribute( 'title', 'ran' );
	await expect( shown.nth( 2 ) ).toHaveCSS( 'order', '0' );
	await expect( visitor.locator( 'body[title], main style' ) ).toHaveCount(
		0
	);

	await editor.openPost( post.id );
	const edited = editor.canvas.locator( '.coded' );
	await expect( edited.first() ).toHaveCSS( 'z-index', '2' );
	await expect( edited.first() ).toHaveAttribute( 'title', /ran/ );
	await editor.openSidebar();
	await edited.nth( 2 ).click();
	await expect( editor.sidebar ).toContainText(
		'JavaScript runs only after'
	);
	await expect( editor.canvas.locator( 'body[title]' ) ).toHaveCount( 0 );

	// No render arrives from here on, so the styles can only have followed the typing.
	await page.route( /editor(\/|%2F)render/, () => {} );
	await edited.first().click();
	const inputs = editor.sidebar.locator( '.cm-content' );
	await inputs.nth( 0 ).fill( '%selector% { order: 5 }' );
	await expect( edited.first() ).toHaveCSS( 'order', '5' );
	await inputs.nth( 1 ).fill( '%selector% { z-index: 3 + 4 }' );
	await expect( edited.first() ).toHaveCSS( 'z-index', '7' );
	await expect( edited.nth( 1 ) ).toHaveCSS( 'order', '1' );
} );
