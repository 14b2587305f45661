import { expect, test } from './support';

test.use( { theme: 'fields' } );

const steps = [ 'Wash', 'Dry', 'Fold' ].map( ( label ) => ( {
	label,
	note: `${ label } note`,
} ) );
const content = `<!-- wp:fields/steps ${ JSON.stringify( { blockstudio: { attributes: { steps } } } ) } /-->`;

test( 'rows take their text and state along as they move', async ( {
	editor,
	page,
	visitor,
} ) => {
	const post = await editor.openPost( { content } );
	const { sidebar } = editor;
	const onCanvas = editor.canvas.locator( '.wp-block-fields-steps li' );
	const handle = ( position ) =>
		sidebar.getByRole( 'button', { name: `Move item ${ position }` } );
	const row = ( name ) =>
		sidebar.getByRole( 'button', { name, exact: true } );
	await editor.openSidebar();
	await onCanvas.last().click();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( ' up' );
	await row( 'Fold up' ).click();

	await test.step( 'by keyboard', async () => {
		await handle( 3 ).press( 'ArrowUp' );
		await page.keyboard.press( 'ArrowUp' );
		await expect( onCanvas ).toHaveText( [ 'Fold up', 'Wash', 'Dry' ] );
		await page.keyboard.press( 'ArrowDown' );
		await expect( handle( 2 ) ).toBeFocused();
		await expect( row( 'Fold up' ) ).toHaveAttribute(
			'aria-expanded',
			'false'
		);
		await expect( sidebar.getByLabel( 'Note' ).last() ).toHaveValue(
			'Dry note'
		);
	} );

	await test.step( 'by pointer', async () => {
		const target = await handle( 1 ).boundingBox();
		await handle( 2 ).hover();
		await page.mouse.down();
		await page.mouse.move( target.x + 10, target.y + 10, { steps: 8 } );
		await page.mouse.up();
		await expect( onCanvas ).toHaveText( [ 'Fold up', 'Wash', 'Dry' ] );
	} );

	await test.step( 'removing asks first, and can be undone', async () => {
		await row( 'Options for row 2' ).press( 'Enter' );
		await page.getByRole( 'menuitem', { name: 'Remove' } ).click();
		await page
			.getByRole( 'dialog' )
			.getByRole( 'button', { name: 'Remove' } )
			.press( 'Enter' );
		await expect( onCanvas ).toHaveText( [ 'Fold up', 'Dry' ] );
		await expect( row( 'Add row' ) ).toBeFocused();
		await page.getByRole( 'button', { name: 'Undo', exact: true } ).click();
		await expect( onCanvas ).toHaveText( [ 'Fold up', 'Wash', 'Dry' ] );
	} );

	await editor.save();
	await editor.reload();
	await editor.openSidebar();
	await onCanvas.first().click();
	await expect( row( 'Fold up' ) ).toHaveAttribute(
		'aria-expanded',
		'false'
	);
	await expect( row( 'Wash' ) ).toHaveAttribute( 'aria-expanded', 'true' );

	await visitor.goto( post.url );
	await expect( visitor.locator( '.wp-block-fields-steps li' ) ).toHaveText( [
		'Fold up',
		'Wash',
		'Dry',
	] );
} );
