import { paragraph, saved, selectBlock } from './editor/helpers';
import { expect, test } from './support';
import { seriousViolations } from './support/axe';

declare const wp: any;

test.use( { theme: 'guarded' } );

const stored = ( site, id ) =>
	site.php(
		'return array( get_post_status( $args ), get_post( $args )->post_content, get_the_title( $args ) );',
		id
	);
const noticeOf = ( page ) => page.locator( '.components-notice.is-error' );
const goToField = ( page ) =>
	page.getByRole( 'button', { name: 'Go to the field' } ).press( 'Enter' );

test( 'a number past its limit is never published by keyboard', async ( {
	page,
	editor,
	site,
} ) => {
	const { id } = await editor.openPost( {
		content: saved( 'guarded/event', { heading: 'Fair', month: '99' } ),
	} );
	const before = await stored( site, id );

	await editor.canvas
		.getByRole( 'textbox', { name: 'Add title' } )
		.fill( 'New' );
	await page.keyboard.press( 'ControlOrMeta+s' );
	await expect( noticeOf( page ) ).toContainText(
		'Not updated yet. “Month” in Event: The maximum is 12.'
	);

	// With a second thing to save, WordPress takes another way.
	await noticeOf( page )
		.getByRole( 'button', { name: /Close|Dismiss/ } )
		.click();
	await page.evaluate( async () => {
		await wp.data.resolveSelect( 'core' ).getEntityRecord( 'root', 'site' );
		wp.data
			.dispatch( 'core' )
			.editEntityRecord( 'root', 'site', undefined, {
				description: 'New',
			} );
	} );
	await page.locator( '.editor-post-publish-button[aria-haspopup]' ).click();
	await page.locator( '.editor-entities-saved-states__save-button' ).click();
	await expect(
		noticeOf( page ).filter( { hasText: 'Not updated yet.' } )
	).toBeVisible();
	await expect(
		page
			.locator( '.components-snackbar-list' )
			.filter( { hasText: 'Post updated' } )
	).toHaveCount( 0 );
	await page.evaluate( () => wp.data.dispatch( 'core/editor' ).autosave() );
	expect( await stored( site, id ) ).toEqual( before );
	expect(
		await site.php(
			'return wp_get_post_autosave( $args )->post_title;',
			id
		)
	).toBe( 'New' );

	await goToField( page );
	await expect( editor.sidebar.getByLabel( 'Month' ) ).toBeFocused();
	await page.keyboard.press( 'ControlOrMeta+a' );
	await page.keyboard.type( '40' );
	await page.keyboard.press( 'ControlOrMeta+s' );

	await expect.poll( () => editor.isDirty() ).toBe( false );
	// WordPress 6.8 leaves the panel's own "Saving failed." until it is dismissed.
	await expect( noticeOf( page ).filter( { hasText: 'Month' } ) ).toHaveCount(
		0
	);
	expect( ( await stored( site, id ) )[ 1 ] ).toContain( '"month":"12"' );
} );

test( 'publishing is held, the draft saves, and the notice leads to each field', async ( {
	page,
	editor,
	site,
} ) => {
	const { id } = await editor.openPost( {
		status: 'draft',
		content:
			paragraph( 'Intro' ) +
			saved( 'guarded/event', {
				code: 'ab',
				talks: [ { name: 'Ada' }, { name: '' } ],
			} ),
	} );
	const publish = async () => {
		await page
			.getByRole( 'button', { name: 'Publish', exact: true } )
			.click();
		await page
			.locator( '.editor-post-publish-panel' )
			.getByRole( 'button', { name: 'Publish', exact: true } )
			.click();
	};

	await publish();
	await expect( noticeOf( page ) ).toContainText(
		'“Heading” in Event: This field is required. 2 more fields need attention.'
	);

	await goToField( page );
	await expect( editor.canvas.locator( '.event h2' ) ).toBeFocused();
	await page.keyboard.type( 'Fair' );

	await expect( noticeOf( page ) ).toContainText( 'Enter three capitals.' );
	await goToField( page );
	await expect(
		page.getByRole( 'dialog' ).getByRole( 'textbox' )
	).toBeFocused();
	await page.getByRole( 'dialog' ).getByRole( 'textbox' ).fill( 'ABC' );
	await page.keyboard.press( 'Escape' );

	await expect( noticeOf( page ) ).toContainText(
		'“Speaker” in Event, row 2'
	);
	await goToField( page );
	const speaker = editor.sidebar.getByRole( 'textbox', { name: 'Speaker' } );
	await expect( speaker ).toBeFocused();
	await expect( speaker ).toHaveAttribute( 'aria-invalid', 'true' );
	await expect( speaker ).toHaveAccessibleDescription(
		'This field is required.'
	);
	expect( await seriousViolations( page ) ).toEqual( [] );

	await editor.save();
	expect( await stored( site, id ) ).toEqual( [
		'draft',
		expect.stringContaining( '"talks":[{"speaker":"Ada"},{"speaker":""}]' ),
		'A post',
	] );

	await selectBlock( page, editor, 'guarded/event' );
	await speaker.fill( 'Grace' );
	await expect( speaker ).not.toHaveAttribute( 'aria-invalid' );
	await speaker.fill( '' );
	await expect( page.locator( '#a11y-speak-polite' ) ).toContainText(
		'Speaker: This field is required.'
	);
	await speaker.fill( 'Grace' );
	await publish();
	await expect
		.poll( async () => ( await stored( site, id ) )[ 0 ] )
		.toBe( 'publish' );
} );
