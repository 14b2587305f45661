import { saved, selectBlock } from './editor/helpers';
import { expect, test } from './support';
import { seriousViolations } from './support/axe';

test.use( { theme: 'fields' } );

const SHOWCASE = `<?php
add_action( 'init', fn() => Blockstudio\\Build::init( BLOCKSTUDIO_DIR . '/blocks/showcase' ) );
add_filter( 'blockstudio/blocks/render', fn( $html, $type, $is_editor ) => $is_editor || 'showcase/event' !== $type->name
	? $html
	: $html . '<script type="application/json" id="values">' . wp_json_encode( $type->blockstudio['data']['attributes'], JSON_HEX_TAG ) . '</script>', 10, 3 );`;

const choice = ( value, label = value ) => ( { value, label } );

test( 'every field type is set through its control, saved, and shown on the site', async ( {
	editor,
	page,
	site,
	visitor,
} ) => {
	test.slow();
	site.write( { 'mu-plugins/showcase.php': SHOWCASE } );
	// Far from the browser's zone, where a date that is taken for a moment shifts by a day.
	await site.php( "update_option( 'timezone_string', 'Pacific/Honolulu' );" );
	const photo = await site.createMedia( { name: 'hall' } );
	const post = await editor.openPost( {
		content: saved( 'showcase/event', { deadline: '2030-05-01T00:00:00' } ),
	} );
	const drawer = page.getByRole( 'dialog', { name: 'Event' } );
	const field = ( id ) =>
		page.locator( `.blockstudio-fields [data-id="${ id }"]` ).first();
	const replaceText = async ( control, text ) => {
		await control.click();
		await page.keyboard.press( 'ControlOrMeta+a' );
		await page.keyboard.type( text );
	};
	await selectBlock( page, editor, 'showcase/event' );

	await test.step( 'on the canvas and in the sidebar', async () => {
		await editor.canvas
			.locator( '.showcase-event__title' )
			.fill( 'Open night' );
		await page.getByLabel( 'Badge' ).fill( 'New' );
		await replaceText(
			page.getByRole( 'textbox', { name: 'Summary' } ),
			'Come along'
		);
		await field( 'photo' ).getByRole( 'button' ).press( 'Enter' );
		await page.getByRole( 'tab', { name: 'Media Library' } ).click();
		await page.getByRole( 'checkbox', { name: 'hall' } ).click();
		await page
			.getByRole( 'button', { name: 'Select', exact: true } )
			.click();

		await page
			.getByRole( 'button', { name: 'Select Link' } )
			.press( 'Enter' );
		const popover = page.locator( '.blockstudio-link-popover' );
		await popover.getByRole( 'combobox' ).fill( '/tickets' );
		await page.keyboard.press( 'Enter' );
		await popover.getByRole( 'button', { name: 'Edit link' } ).click();
		await popover.getByLabel( 'Text', { exact: true } ).fill( 'Book' );
		await popover.getByRole( 'button', { name: 'Advanced' } ).click();
		await popover.getByLabel( 'Open in new tab' ).check();
		await popover.getByRole( 'button', { name: /^(Apply|Save)$/ } ).click();
		await page.keyboard.press( 'Escape' );

		await field( 'topics' )
			.getByRole( 'combobox' )
			.pressSequentially( 'Themes,' );
		await page.getByLabel( 'Host' ).selectOption( 'admin' );
		await page
			.getByRole( 'button', { name: 'Add a talk' } )
			.press( 'Enter' );
		await page.getByLabel( 'Talk', { exact: true } ).fill( 'Fields' );
		expect( await seriousViolations( page ) ).toEqual( [] );
	} );

	await test.step( 'in the drawer', async () => {
		await page
			.getByRole( 'button', { name: 'Open expanded editor' } )
			.press( 'Enter' );
		await drawer.getByRole( 'tab', { name: 'Plan' } ).click();
		await drawer.getByLabel( 'Year' ).fill( '2031' );
		await drawer.getByLabel( 'Hours' ).fill( '20' );
		await drawer.getByLabel( 'Venue' ).fill( 'The hall' );
		await drawer.getByLabel( 'Address' ).fill( 'One\nTwo' );
		await drawer.getByLabel( 'Seats' ).fill( '60' );
		await drawer.getByLabel( 'Captions' ).press( 'Space' );
		await drawer.getByLabel( 'Needs booking' ).press( 'Space' );
		await expect(
			drawer.getByRole( 'button', { name: /^May 1, 2030.*Selected/ } )
		).toBeVisible();
		await drawer
			.getByRole( 'button', { name: 'May 7, 2030' } )
			.press( 'Enter' );
		await expect(
			editor.canvas.locator( '.showcase-event' )
		).toContainText( '7 May 2030' );
		expect(
			await seriousViolations( page, '.blockstudio-drawer' )
		).toEqual( [] );

		await page.keyboard.press( 'Escape' );
		await expect(
			page.getByRole( 'button', { name: 'Open expanded editor' } )
		).toBeFocused();
		await page.getByRole( 'tab', { name: 'About' } ).click();
		await expect( field( 'tickets' ) ).toContainText( 'Book' );
		await expect( editor.sidebar ).toContainText(
			'This Event has 60 seats.'
		);
	} );

	await test.step( 'looks and markup', async () => {
		await page.getByRole( 'tab', { name: 'Look' } ).click();
		await field( 'icon' ).getByRole( 'button' ).first().press( 'Enter' );
		await page.getByLabel( 'Search icons' ).fill( 'bolt' );
		await page.getByLabel( 'bolt', { exact: true } ).click();
		await field( 'accent' )
			.getByRole( 'option', { name: 'Green' } )
			.click();
		await field( 'backdrop' )
			.getByRole( 'option', { name: 'Mist' } )
			.click();
		await field( 'density' ).getByText( 'Compact' ).click();
		await field( 'border' ).getByRole( 'slider' ).press( 'ArrowRight' );
		await field( 'radius' ).getByRole( 'spinbutton' ).fill( '2' );
		await field( 'radius' ).getByRole( 'combobox' ).selectOption( 'rem' );

		await editor.sidebar.getByRole( 'button', { name: 'Markup' } ).click();
		await page.getByLabel( 'Title element' ).selectOption( 'h3' );
		await field( 'markup_classes' )
			.getByRole( 'combobox' )
			.pressSequentially( 'card-a card-b ' );
		await page
			.getByRole( 'button', { name: 'Add attribute' } )
			.press( 'Enter' );
		await page.getByLabel( 'Name of attribute 1' ).fill( 'data-note' );
		await page.getByLabel( 'Value of attribute 1' ).fill( 'it\'s "fine"' );
		await replaceText(
			page.getByRole( 'textbox', { name: 'Code sample' } ),
			'.a > .b'
		);
		expect( await seriousViolations( page ) ).toEqual( [] );
	} );

	await editor.save();
	await editor.reload();

	const link = {
		url: '/tickets',
		title: 'Book',
		opensInNewTab: true,
		target: '_blank',
	};
	const icon = { set: 'heroicons', subSet: 'outline', icon: 'bolt' };
	const shared = {
		title: 'Open night',
		badge_text: 'New',
		badge_block: 'showcase/badge',
		summary: '<p>Come along</p>',
		photo: photo.id,
		tickets: expect.objectContaining( link ),
		talks: [ { title: 'Fields' } ],
		start: '2031-05-14T20:00:00',
		venue_name: 'The hall',
		venue_address: 'One\nTwo',
		booking: true,
		deadline: '2030-05-07T00:00:00',
		accent: { value: '#007017', name: 'Green', slug: 'green' },
		backdrop: expect.objectContaining( { name: 'Mist', slug: 'mist' } ),
		border: 2,
		radius: '2rem',
		markup_heading: 'h3',
		markup_classes: 'card-a card-b',
		markup_extra: [ { attribute: 'data-note', value: 'it\'s "fine"' } ],
		markup_sample: '.a > .b',
	};
	expect(
		( await editor.blocks() )[ 0 ].attributes.blockstudio.attributes
	).toEqual( {
		...shared,
		badge: '',
		topics: [ choice( 'Blocks' ), choice( 'Themes' ) ],
		host: choice( 1, 'admin' ),
		seats: '60',
		access: [ choice( 'Step-free' ), choice( 'Captions' ) ],
		icon,
		density: choice( 'compact', 'Compact' ),
	} );

	await visitor.goto( post.url );
	expect(
		JSON.parse( await visitor.locator( '#values' ).textContent() )
	).toEqual( {
		...shared,
		badge: expect.stringContaining( '>New</span>' ),
		topics: [ 'Blocks', 'Themes' ],
		host: 'admin',
		seats: 60,
		access: [ 'Step-free', 'Captions' ],
		icon: { ...icon, element: expect.stringMatching( /^<svg/ ) },
		density: 'compact',
	} );
	const card = visitor.locator( '.showcase-event.card-a.card-b' );
	await expect( card.locator( 'h3' ) ).toHaveText( 'Open night' );
	await expect( card ).toHaveCSS( 'border', '2px solid rgb(0, 112, 23)' );
	await expect( card ).toHaveAttribute( 'data-note', 'it\'s "fine"' );
} );
