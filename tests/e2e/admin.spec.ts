import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './support';

const SCREEN = '/wp-admin/tools.php?page=blockstudio-admin';
const FOLDER = 'themes/problems/blockstudio';

const rows = ( page: Page ) => page.locator( '#blockstudio-admin tbody tr' );
const tab = ( page: Page, name: string ) => page.getByRole( 'tab', { name } );

async function expectAccessible( page: Page ) {
	const { violations } = await new AxeBuilder( { page } )
		.include( '#wpbody-content' )
		.analyze();

	expect(
		violations.map( ( { id, nodes } ) => `${ id }: ${ nodes[ 0 ]?.html }` )
	).toEqual( [] );
}

test.describe( 'a theme with mistakes', () => {
	test.use( { theme: 'problems' } );

	test( 'each shows with its file and line, and harms no other block', async ( {
		page,
		site,
		visitor,
		guard,
	} ) => {
		guard.allow( 'No <b>stock</b> left' );
		const post = await site.createPost( {
			content: [
				'no-comma',
				'throws',
				'no-template',
				'twin',
				'typos',
				'healthy',
			]
				.map( ( name ) => `<!-- wp:clinic/${ name } /-->` )
				.join( '' ),
		} );
		await visitor.goto( post.url );
		await expect( visitor.locator( 'main' ) ).toHaveText(
			/^\s*Twin b\s*Typos: still here\s*Healthy: yes\s*$/
		);

		await page.goto( SCREEN );
		await tab( page, 'Problems (8)' ).click();
		for ( const [ place, words ] of Object.entries( {
			'/no-comma/block.json:3': 'Invalid JSON: a comma is missing',
			'/twin-a/block.json:3': `also used by ${ FOLDER }/twin-b`,
			'/no-template/block.json:2': 'has no template',
			'/typos/block.json:4': 'Did you mean "category"?',
			'/typos/block.json:7': 'Did you mean "text"?',
			'/typos/block.json:11': 'Did you mean "label"?',
			'/throws/index.php:3': 'No <b>stock</b> left',
			'.json:3': 'Did you mean "disableLoading"?',
		} ) ) {
			await expect(
				rows( page ).filter( { hasText: FOLDER + place } )
			).toContainText( words );
		}
		await expectAccessible( page );

		await page.reload();
		await page
			.getByRole( 'button', { name: 'Clear runtime problems' } )
			.click();
		await expect( tab( page, 'Problems (7)' ) ).toHaveAttribute(
			'aria-selected',
			'true'
		);
		await expect(
			rows( page ).filter( { hasText: 'throws' } )
		).toHaveCount( 0 );
	} );

	test( 'blocks can be searched and filtered, and a repaired one appears', async ( {
		page,
		site,
	} ) => {
		await page.goto( SCREEN );
		await expect( rows( page ) ).toContainText( [
			'Badge <b>& co</b>',
			'Healthy',
			'Throws',
			'Twin',
			'Typos',
		] );
		await expect( rows( page ).nth( 1 ).getByRole( 'cell' ) ).toHaveText( [
			'Healthy',
			'clinic/healthy',
			'text',
			'3',
			'Server',
			'2',
			`${ FOLDER }/healthy`,
		] );
		await expectAccessible( page );

		await page
			.getByRole( 'searchbox', { name: 'Search blocks' } )
			.fill( 'no-template' );
		await expect( rows( page ) ).toHaveCount( 0 );

		site.write( {
			[ `${ FOLDER }/no-template/index.php` ]: '<p>Here</p>',
		} );
		await page.getByRole( 'button', { name: 'Check again' } ).click();
		await expect( rows( page ) ).toContainText( [ 'clinic/no-template' ] );
		await expect( tab( page, 'Blocks (6)' ) ).toBeVisible();

		await tab( page, 'Problems (6)' ).click();
		await page.getByRole( 'button', { name: 'Add filter' } ).click();
		await page.getByRole( 'menuitem', { name: 'Severity' } ).click();
		await page.getByRole( 'option', { name: 'Warning' } ).click();
		await expect( rows( page ) ).toHaveCount( 3 );
	} );

	test( 'a list that fails to load says so, and can be tried again', async ( {
		page,
		guard,
	} ) => {
		guard.allow( '500' );
		await page.route(
			/admin\/blocks/,
			( route ) =>
				route.fulfill( {
					status: 500,
					json: {
						message:
							'<p>A critical error.</p><p><a>Learn more</a></p>',
					},
				} ),
			{ times: 1 }
		);

		await page.goto( SCREEN );
		await expect( page.getByRole( 'tabpanel' ) ).toContainText(
			'This list could not be loaded. A critical error.'
		);

		await page.getByRole( 'button', { name: 'Check again' } ).click();
		await expect( rows( page ) ).toHaveCount( 5 );
	} );
} );

test( 'the example on the empty screen is a working block', async ( {
	page,
	site,
} ) => {
	site.write( {
		'themes/empty/style.css': '/* Theme Name: Empty */',
		'themes/empty/index.php': '',
	} );
	await site.php( "switch_theme( 'empty' );" );

	await page.goto( SCREEN );
	const panel = page.getByRole( 'tabpanel' );
	await expect( panel ).toContainText( 'No blocks yet' );
	await expectAccessible( page );

	const folder = await panel.locator( 'code' ).innerText();
	const [ json, template ] = await panel.locator( 'pre' ).allInnerTexts();
	site.write( {
		[ `${ folder }/block.json` ]: json,
		[ `${ folder }/index.php` ]: template,
	} );
	await page.getByRole( 'button', { name: 'Check again' } ).click();
	await expect( rows( page ) ).toContainText( [ 'theme/hello' ] );
	expect(
		await site.php(
			"return bs_block( array( 'name' => 'theme/hello', 'data' => array( 'name' => 'Ada' ) ) );"
		)
	).toContain( 'Hello, Ada' );

	await tab( page, 'Problems (0)' ).click();
	await expect( panel ).toContainText( 'No problems found' );
} );

test( 'a site that activated blockstudio.php keeps the plugin, and can deactivate it', async ( {
	page,
	site,
} ) => {
	const activePlugins = () =>
		site.php( "return array_values( get_option( 'active_plugins' ) );" );
	await site.php(
		"update_option( 'active_plugins', array( 'blockstudio/blockstudio.php' ) );"
	);

	await page.goto( '/wp-admin/plugins.php' );
	expect( await activePlugins() ).toEqual( [
		'blockstudio/blockstudio.php',
	] );

	await page.getByRole( 'link', { name: 'Deactivate Blockstudio' } ).click();
	await expect( page.getByText( 'Plugin deactivated.' ) ).toBeVisible();
	expect( await activePlugins() ).toEqual( [] );
} );
