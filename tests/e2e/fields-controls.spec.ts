import { expect, test } from './support';
import { seriousViolations } from './support/axe';

test.use( { theme: 'fields' } );

const ICON = { set: 'heroicons', subSet: 'outline', icon: 'bolt' };

function markup( blockstudio ) {
	return `<!-- wp:fields/all ${ JSON.stringify( { blockstudio } ) } /-->`;
}

async function selectBlock( editor ) {
	await editor.openSidebar();
	await editor.canvas.locator( '.values' ).click();
	await expect(
		editor.sidebar.locator( '.blockstudio-fields' )
	).toBeVisible();
}

async function savedValues( editor ) {
	return ( await editor.blocks() )[ 0 ].attributes.blockstudio.attributes;
}

test( 'each type is set through its control, saved, and shown on the site', async ( {
	editor,
	page,
	site,
	visitor,
} ) => {
	test.slow();
	const red = await site.createMedia( { name: 'red', color: '#cc1818' } );
	const blue = await site.createMedia( { name: 'blue' } );
	await site.createMedia( { name: 'green', color: '#4ab866' } );
	const post = await editor.openPost( {
		content: markup( { attributes: { icon: ICON, retired: 'Old' } } ),
	} );
	const { sidebar } = editor;
	const modal = page.locator( '.media-modal:visible' );
	await selectBlock( editor );

	await test.step( 'text, numbers and toggles', async () => {
		await editor.canvas.getByRole( 'textbox', { name: 'Heading' } ).click();
		await page.keyboard.type( 'Hello' );
		await sidebar
			.getByLabel( 'Name', { exact: true } )
			.fill( 'D:\\new "x" --> é' );
		await sidebar.getByLabel( 'Biography' ).fill( 'One\nTwo' );
		await sidebar.getByLabel( 'Columns' ).fill( '4' );
		await expect( sidebar.getByLabel( 'Frame style' ) ).toBeHidden();
		await sidebar.getByLabel( 'Framed' ).check();
		await sidebar.getByLabel( 'Frame style' ).fill( 'thin' );
		await sidebar.getByRole( 'button', { name: 'Disable Name' } ).click();
		await expect(
			sidebar.getByRole( 'button', { name: 'Enable Name' } )
		).toBeEnabled();
	} );

	await test.step( 'the toolbar', async () => {
		await editor.canvas.locator( '.values' ).click();
		await page.getByRole( 'button', { name: 'Wide', exact: true } ).click();
		await page.getByRole( 'button', { name: 'Tone', exact: true } ).click();
		await page
			.getByRole( 'combobox', { name: 'Tone' } )
			.selectOption( 'loud' );
		await page.keyboard.press( 'Escape' );
	} );

	await test.step( 'selects', async () => {
		await sidebar.getByLabel( 'Main size' ).selectOption( 'Large' );
		for ( const [ name, typed ] of [
			[ 'Searched size', 'med' ],
			[ 'Offered sizes', 'sma' ],
			[ 'Offered sizes', 'lar' ],
		] ) {
			await sidebar.getByRole( 'combobox', { name } ).fill( typed );
			await expect(
				sidebar
					.getByRole( 'option', { name: typed, selected: true } )
					.and( page.locator( 'li' ) )
			).toBeVisible();
			await page.keyboard.press( 'Enter' );
		}
		await sidebar
			.getByRole( 'button', { name: /^Move item 2/ } )
			.press( 'ArrowUp' );
	} );

	await test.step( 'files', async () => {
		const pick = ( name ) =>
			modal.getByRole( 'checkbox', { name } ).click();
		const confirm = () =>
			modal
				.getByRole( 'button', { name: 'Select', exact: true } )
				.click();

		await sidebar
			.getByRole( 'button', { name: 'Open Media Library' } )
			.click();
		await modal.getByRole( 'tab', { name: 'Media Library' } ).click();
		await pick( 'red' );
		await confirm();
		await sidebar.getByLabel( 'Image size' ).selectOption( 'thumbnail' );

		await sidebar
			.getByRole( 'button', { name: 'Choose pictures' } )
			.click();
		await pick( 'blue' );
		await pick( 'red' );
		await pick( 'green' );
		await confirm();
		await expect(
			modal.getByText( 'Choose at most 2 files.' )
		).toBeVisible();
		await modal
			.getByRole( 'checkbox', { name: 'green' } )
			.locator( '.check' )
			.click();
		await confirm();
		await expect( sidebar.locator( '[data-id="gallery"] li' ) ).toHaveText(
			[ 'blue', 'red' ]
		);
		expect( await seriousViolations( page ) ).toEqual( [] );
	} );

	await test.step( 'nested rows', async () => {
		await sidebar.getByRole( 'tab', { name: 'Links' } ).click();
		await sidebar.getByRole( 'button', { name: 'Add link' } ).click();
		await sidebar.getByLabel( 'Link text' ).pressSequentially( 'Home' );
		await sidebar.getByRole( 'button', { name: 'Add tag' } ).click();
		await sidebar
			.getByLabel( 'Tag', { exact: true } )
			.pressSequentially( 'top' );
		await sidebar.getByRole( 'button', { name: 'Add link' } ).click();
		expect( await seriousViolations( page ) ).toEqual( [] );
	} );

	await editor.save();
	await editor.reload();

	const shared = {
		heading: 'Hello',
		bio: 'One\nTwo',
		framed: true,
		frame: 'thin',
		wide: true,
		photo__size: 'thumbnail',
		gallery: [ blue.id, red.id ],
		links: [
			{ text: 'Home', more_tags: [ { tag: 'top' } ] },
			{ text: false, more_tags: false },
		],
		icon: ICON,
	};
	expect( await savedValues( editor ) ).toEqual( {
		...shared,
		name: 'D:\\new "x" --> é',
		columns: '4',
		tone: { value: 'loud', label: 'loud' },
		sizes_main: { value: 'l', label: 'Large' },
		sizes_found: { value: 'm', label: 'Medium' },
		sizes_many: [
			{ value: 'l', label: 'Large' },
			{ value: 's', label: 'Small' },
		],
		photo: red.id,
		retired: 'Old',
	} );

	await visitor.goto( post.url );
	expect(
		JSON.parse( await visitor.locator( '.values' ).innerText() )
	).toEqual( {
		...shared,
		name: false,
		columns: 4,
		tone: 'loud',
		sizes_main: 'Large',
		sizes_found: 'm',
		sizes_many: [ 'l', 's' ],
		photo: red.url.replace( '.png', '-150x150.png' ),
		icon: { ...ICON, element: expect.stringContaining( '<svg' ) },
		_disabled: [ 'name' ],
	} );
} );

test( 'looking changes nothing, and each field is an undo step of its own', async ( {
	editor,
	page,
} ) => {
	const untouched = { columns: '40', links: [ [] ] };
	await editor.openPost( { content: markup( { attributes: untouched } ) } );
	const { sidebar } = editor;
	const undo = page.getByRole( 'button', { name: 'Undo', exact: true } );
	const state = async () => [
		await sidebar.getByLabel( 'Name', { exact: true } ).inputValue(),
		await sidebar.getByLabel( 'Biography' ).inputValue(),
		await sidebar.getByLabel( 'Framed' ).isChecked(),
	];

	await selectBlock( editor );
	await sidebar.getByLabel( 'Columns' ).focus();
	await sidebar.getByRole( 'tab', { name: 'Links' } ).click();
	await sidebar.getByRole( 'button', { name: 'Link 1' } ).click();
	expect( await editor.isDirty() ).toBe( false );
	await expect( undo ).toBeDisabled();

	await sidebar
		.getByLabel( 'Name', { exact: true } )
		.pressSequentially( 'Ada' );
	await sidebar.getByLabel( 'Biography' ).pressSequentially( 'Wrote' );
	await sidebar.getByLabel( 'Framed' ).check();
	await sidebar.getByLabel( 'Framed' ).uncheck();

	for ( const expected of [
		[ 'Ada', 'Wrote', true ],
		[ 'Ada', 'Wrote', false ],
		[ 'Ada', '', false ],
	] ) {
		await undo.click();
		await expect.poll( state ).toEqual( expected );
	}

	// The last step can deselect the block, so the sidebar no longer tells.
	await undo.click();
	await expect( undo ).toBeDisabled();
	expect( await savedValues( editor ) ).toEqual( untouched );
} );

test( 'a number keeps to its limits when the post is saved from inside it', async ( {
	editor,
	page,
	site,
} ) => {
	const post = await editor.openPost( {
		content: '<!-- wp:fields/all /-->',
	} );
	await selectBlock( editor );

	await editor.sidebar.getByLabel( 'Columns' ).fill( '40' );
	await page.keyboard.press( 'ControlOrMeta+s' );

	await expect
		.poll( () =>
			site.php( 'return get_post( $args )->post_content;', post.id )
		)
		.toContain( '"columns":"12"' );
} );

test( 'fields can be edited inside a content-only pattern', async ( {
	editor,
	page,
} ) => {
	await editor.openPost( {
		content:
			'<!-- wp:group {"templateLock":"contentOnly"} --><div class="wp-block-group"><!-- wp:fields/all /--></div><!-- /wp:group -->',
	} );
	await editor.openSidebar();
	await editor.canvas.getByRole( 'textbox', { name: 'Heading' } ).click();
	// Before WordPress 7, such a block has no inspector.
	if ( await page.locator( 'body[class*="branch-6-"]' ).count() ) {
		await page.getByRole( 'button', { name: 'Edit fields' } ).click();
	}

	await page.getByLabel( 'Name', { exact: true } ).fill( 'Ada' );

	expect( await editor.content() ).toContain( '"name":"Ada"' );
} );
