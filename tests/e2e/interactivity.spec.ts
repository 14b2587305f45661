import { cpSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { expect, test } from './support';
import type { TestSite } from './support/test-site';

const TALLY =
	'<!-- wp:test/tally --><!-- wp:test/pupil /--><!-- /wp:test/tally -->';

function addBlocks( site: TestSite, theme: string ) {
	const folder = `themes/${ theme }/blockstudio`;

	cpSync( 'tests/fixtures/interactive-blocks', site.content( folder ), {
		recursive: true,
	} );
	site.write( {
		[ `${ folder }/tally/_dist/modules/twice/1.0.0.js` ]:
			'export default ( n ) => n * 2;',
		'mu-plugins/late.php': `<?php add_action( 'wp_footer', fn() => isset( $_GET['late'] ) && print do_blocks( '${ TALLY }' ), 100 );`,
	} );
}

async function expectToCount( tally: Locator, step: number ) {
	await expect( tally.locator( 'output' ) ).toHaveText( `0 0 by ${ step }` );
	await expect( tally.locator( '.pupil' ) ).toHaveText( '0' );
	await tally.getByText( 'Add', { exact: true } ).dispatchEvent( 'click' );

	await expect( tally.locator( 'output' ) ).toHaveText(
		`${ step } ${ step * 2 } by ${ step }`
	);
	await expect( tally.locator( '.step' ) ).toHaveText( [
		`step ${ step }`,
		'added',
	] );
	await expect( tally.locator( '.pupil' ) ).toHaveText( `${ step }` );
	await expect( tally ).toHaveClass( /counted/ );
	expect( await tally.evaluate( () => ( window as any ).running ) ).toBe( 1 );
}

for ( const [ kind, theme ] of [
	[ 'classic', 'install' ],
	[ 'block', 'editor' ],
] as const ) {
	test.describe( `in a ${ kind } theme`, () => {
		test.use( { theme } );
		test.beforeEach( ( { site } ) => addBlocks( site, theme ) );

		test( 'an interactive block works on the page, also late and after client-side navigation', async ( {
			site,
			visitor,
		} ) => {
			const maps = visitor.locator( 'script[type=importmap]' );
			const plain = await site.createPost();
			await visitor.goto( plain.url );
			expect( await visitor.content() ).not.toContain( 'interactivity' );

			await visitor.goto( `${ plain.url }?late` );
			await expectToCount( visitor.locator( '.tally' ), 1 );
			await expect( maps ).toHaveCount( 1 );

			const post = await site.createPost( {
				content: `${ TALLY }<!-- wp:test/router /-->`,
			} );
			await visitor.goto( post.url );
			await expectToCount( visitor.locator( '.tally' ), 1 );
			await expect( maps ).toHaveCount( 1 );

			await visitor.getByText( 'Onwards' ).click();
			await expect( visitor.getByText( 'Arrived' ) ).toHaveCSS(
				'order',
				'7'
			);
			await expect( visitor.locator( '.pupil' ) ).toHaveText( '1' );
		} );

		test( 'it works in the editor after a re-render, beside RichText and InnerBlocks', async ( {
			editor,
			page,
		} ) => {
			await editor.openPost( { content: TALLY } );
			const tally = editor.canvas.locator( '.tally' );
			const heading = tally.locator( '.heading' );
			await expectToCount( tally, 1 );

			await heading.click();
			await page.keyboard.press( 'End' );
			await page.keyboard.type( ' one' );
			await expect( tally ).toHaveClass( /is-selected/ );
			await expect( tally ).toHaveClass( /counted/ );
			await heading.evaluate( ( element ) => ( element.title = 'Kept' ) );

			await editor.openSidebar();
			await editor.sidebar
				.getByLabel( 'Step', { exact: true } )
				.fill( '5' );
			await expectToCount( tally, 5 );
			await expect( tally ).toHaveClass( /is-selected/ );
			await expect( tally.getByTitle( 'Kept' ) ).toHaveText(
				'Heading one'
			);

			await page.evaluate( () =>
				( window as any ).wp.data
					.dispatch( 'core/block-editor' )
					.resetBlocks( [] )
			);
			await expect
				.poll( () =>
					editor.canvas
						.locator( 'body' )
						.evaluate( () => ( window as any ).running )
				)
				.toBe( 0 );
		} );
	} );
}

test.describe( 'without an iframe', () => {
	test.use( { theme: 'install' } );

	test( 'an interactive block works in the widgets editor', async ( {
		page,
		site,
	} ) => {
		addBlocks( site, 'install' );
		site.write( {
			'mu-plugins/sidebar.php':
				"<?php add_action( 'widgets_init', fn() => register_sidebar( array( 'id' => 'side', 'name' => 'Side' ) ) );",
		} );
		await site.php(
			`update_option( 'widget_block', array( 2 => array( 'content' => $args ), '_multiwidget' => 1 ) );
			update_option( 'sidebars_widgets', array( 'side' => array( 'block-2' ), 'array_version' => 3 ) );`,
			TALLY
		);

		await page.goto( '/wp-admin/widgets.php' );
		await expectToCount( page.locator( '.tally' ), 1 );
	} );
} );
