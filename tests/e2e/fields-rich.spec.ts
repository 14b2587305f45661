import { historyButton, paragraph, saved, selectBlock } from './editor/helpers';
import { expect, test } from './support';
import { seriousViolations } from './support/axe';

test.use( { theme: 'rich-fields' } );

const TABLE = '<table><tbody><tr><td>Cell</td></tr></tbody></table>';

async function values( editor ) {
	return ( await editor.blocks() )[ 0 ].attributes.blockstudio.attributes;
}

async function expectAccessible( page ) {
	expect( await seriousViolations( page ) ).toEqual( [] );
}

test( 'rich fields are edited by keyboard, saved, and shown on the site', async ( {
	editor,
	page,
	visitor,
} ) => {
	test.slow();
	const start = {
		body: `<p >Hello</p>\n${ TABLE }`,
		css: '',
		classes: 'card-a',
		icon: { set: 'octicons', icon: 'alert-16' },
	};
	const post = await editor.openPost( {
		content: saved( 'rich/all', start ),
	} );
	const { sidebar } = editor;
	const { keyboard } = page;
	const button = ( name ) =>
		sidebar.getByRole( 'button', { name, exact: true } );
	const body = sidebar.getByRole( 'textbox', { name: 'Body' } );
	const styles = sidebar.getByRole( 'textbox', { name: 'Styles' } );
	await selectBlock( page, editor, 'rich/all' );

	await test.step( 'looking changes nothing', async () => {
		await body.getByText( 'Hello' ).click();
		await button( 'Edit as HTML' ).click();
		await expect( body ).toContainText( '<p >Hello</p>' );
		await button( 'Edit visually' ).click();
		await expect(
			button( 'Replace the icon alert-16' ).locator( 'svg' )
		).toBeVisible();
		expect( await editor.isDirty() ).toBe( false );
	} );

	await test.step( 'wysiwyg', async () => {
		await body.getByText( 'Hello' ).click( { clickCount: 3 } );
		await button( 'Bold' ).click();
		await expect( button( 'Bold' ) ).toHaveAttribute(
			'aria-pressed',
			'true'
		);
		await button( 'Align text center' ).click();
		await sidebar.getByLabel( 'Text style' ).selectOption( 'Heading 3' );
		await button( 'Link' ).click();
		await keyboard.type( '/about' );
		await expectAccessible( page );
		await keyboard.press( 'Enter' );
		await expect( body ).toBeFocused();
		await keyboard.press( 'Tab' );
		await expect( button( 'Edit as HTML' ) ).toBeFocused();
	} );

	await test.step( 'code, with its own undo', async () => {
		await keyboard.press( 'Tab' );
		await keyboard.type( 'a{color:--brand' );
		await sidebar.getByRole( 'option', { name: '--brand-ink' } ).click();
		await expect( styles ).toHaveText( 'a{color:var(--brand-ink)}' );
		for ( let presses = 0; presses < 6; presses++ ) {
			await keyboard.press( 'ControlOrMeta+z' );
		}
		expect( await values( editor ) ).toMatchObject( {
			css: '',
			body: expect.stringContaining( '/about' ),
		} );

		await keyboard.press( 'Tab' );
		const [ popup ] = await Promise.all( [
			page.waitForEvent( 'popup' ),
			keyboard.press( 'Enter' ),
		] );
		await popup
			.getByRole( 'textbox', { name: 'Styles' } )
			.pressSequentially( 'b{}' );
		await popup.close();
		await expect( styles ).toHaveText( 'b{}' );
		await styles.press( 'End' );
		await keyboard.type( 'i{}' );
	} );

	await test.step( 'classes', async () => {
		await sidebar
			.getByRole( 'combobox', { name: 'Classes' } )
			.pressSequentially( 'bg-[rgb(0,0,0)] card' );
		await expect(
			sidebar
				.getByRole( 'listbox', { name: 'Classes' } )
				.getByRole( 'option' )
		).toHaveText( [ 'card-b', 'card-editor' ] );
		await expectAccessible( page );
		await keyboard.press( 'ArrowDown' );
		await keyboard.press( 'Enter' );
		await keyboard.type( 'own' );
		await keyboard.press( 'Tab' );
	} );

	await test.step( 'icon', async () => {
		const icons = sidebar.getByRole( 'listbox', { name: 'Icons' } );
		await keyboard.press( 'Enter' );
		await sidebar.getByLabel( 'Icon set' ).selectOption( 'Tabler' );
		await expect( icons.getByRole( 'option' ) ).toHaveCount( 120 );
		await icons.press( 'End' );
		await expect( icons.getByRole( 'option' ) ).toHaveCount( 240 );
		await sidebar.getByLabel( 'Search icons' ).fill( 'star' );
		await expect(
			icons.getByRole( 'option' ).first()
		).toHaveAccessibleName( 'star' );
		await expectAccessible( page );
		await icons.press( 'ArrowRight' );
		await keyboard.press( 'Enter' );
		await expect( button( 'Replace the icon star-half' ) ).toBeFocused();
	} );

	await test.step( 'the controls follow the undo of the post', async () => {
		for (
			let presses = 0;
			presses < 9 && ( await values( editor ) ).css;
			presses++
		) {
			await historyButton( page, 'Undo' ).click();
		}
		await expect( styles ).toHaveText( '' );
		await expect( button( 'Remove own' ) ).toBeHidden();
		while ( await historyButton( page, 'Redo' ).isEnabled() ) {
			await historyButton( page, 'Redo' ).click();
		}
		await expect( styles ).toHaveText( 'b{}i{}' );
	} );

	await test.step( 'in the drawer, Escape closes a list first and then the drawer', async () => {
		const drawer = page.getByRole( 'dialog', { name: 'Rich fields' } );
		await button( 'Open expanded editor' ).click();
		await drawer
			.getByRole( 'button', { name: /^Replace the icon/ } )
			.click();
		await drawer.getByRole( 'listbox', { name: 'Icons' } ).waitFor();
		await drawer
			.getByRole( 'listbox', { name: 'Icons' } )
			.press( 'Escape' );
		await drawer.getByRole( 'textbox', { name: 'Body' } ).press( 'Escape' );
		await expect( drawer ).toBeHidden();
	} );

	await editor.save();
	expect( await values( editor ) ).toEqual( {
		body: `<h3 style="text-align: center;"><a href="/about"><strong>Hello</strong></a></h3>${ TABLE }`,
		css: 'b{}i{}',
		classes: 'card-a bg-[rgb(0,0,0)] card-b own',
		icon: { set: 'tabler-icons', subSet: 'outline', icon: 'star-half' },
	} );
	await visitor.goto( post.url );
	await expect(
		visitor.locator( '.rich.card-b > svg + h3 + table' )
	).toHaveText( 'Cell' );
} );

test( 'a wysiwyg field in tabs keeps all text while the selection goes back and forth', async ( {
	editor,
	page,
} ) => {
	test.slow();
	await editor.openPost( {
		content: `${ saved( 'rich/tabbed' ) }\n\n${ paragraph( 'P' ) }`,
	} );
	const body = editor.sidebar.getByRole( 'textbox', { name: 'Body' } );
	await selectBlock( page, editor, 'rich/tabbed' );

	for ( let round = 0; round < 10; round++ ) {
		await editor.canvas.locator( '.tabbed' ).click();
		await body.click();
		await page.keyboard.press( 'End' );
		await page.keyboard.type( `${ round }` );
		await editor.canvas.locator( '[data-type="core/paragraph"]' ).click();
		await expect( body ).toBeHidden();
		await page.keyboard.press( 'End' );
		await page.keyboard.type( `${ round }` );
	}

	expect( ( await values( editor ) ).body ).toBe( '<p>0123456789</p>' );
	expect( await editor.content() ).toContain( '<p>P0123456789</p>' );

	await test.step( 'each language loads, and colours its code', async () => {
		await editor.canvas.locator( '.tabbed' ).click();
		await editor.sidebar.getByRole( 'tab', { name: 'Code' } ).click();
		for ( const name of [ 'Twig', 'SCSS', 'JavaScript', 'JSON' ] ) {
			await expect(
				editor.sidebar
					.getByRole( 'textbox', { name } )
					.locator( '.cm-line span' )
					.first()
			).toBeVisible();
		}
		await expectAccessible( page );
	} );
} );
