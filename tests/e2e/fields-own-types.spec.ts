import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support';

test.use( { theme: 'own-types' } );

test( 'a site’s own type is edited in a reusable field, beside a block field', async ( {
	editor,
	page,
	visitor,
} ) => {
	const post = await editor.openPost( {
		content:
			'<!-- wp:own/review {"blockstudio":{"attributes":{"mood":"calm"}}} /-->',
	} );
	const { sidebar } = editor;
	const review = editor.canvas.locator( '.review' );
	await editor.openSidebar();
	await review.click();

	await test.step( 'only the script of a type in use loads', async () => {
		await expect( page.locator( '#acme-stars-js' ) ).toBeAttached();
		await expect( page.locator( '#acme-unused-js' ) ).not.toBeAttached();
	} );

	await test.step( 'the server’s callables decide conditions', async () => {
		await expect( sidebar.getByLabel( 'For editors' ) ).toBeVisible();
		await expect( sidebar.getByLabel( 'For others' ) ).toBeHidden();
		expect(
			await page.evaluate( () =>
				[ 'own/review', 'own/badge' ].map( ( name ) =>
					window.wp.blocks.hasBlockSupport( name, 'inserter', true )
				)
			)
		).toEqual( [ true, false ] );
	} );

	await test.step( 'a control that comes late replaces the notice', async () => {
		const mood = sidebar.getByRole( 'group', { name: 'Mood' } );
		await expect( mood ).toContainText( 'The value is kept.' );

		await page.evaluate( () =>
			window.blockstudio.registerFieldType( 'acme/late', {
				component: ( { value } ) => `Feeling ${ value }`,
			} )
		);
		await expect( mood ).toContainText( 'Feeling calm' );
		expect( await editor.isDirty() ).toBe( false );
	} );

	const score = sidebar.getByRole( 'group', { name: 'Score' } );
	await expect( score ).toBeHidden();
	await sidebar.getByLabel( 'Rated' ).check();
	await expect( score.getByRole( 'button', { pressed: true } ) ).toHaveText(
		'1 ★'
	);
	await score.getByRole( 'button', { name: '3 ★' } ).press( 'Enter' );
	await sidebar.getByLabel( 'Badge text' ).fill( 'Top' );
	await expect( review ).toHaveText( 'Top 3 stars, calm' );

	const { violations } = await new AxeBuilder( { page } )
		.include( '.blockstudio-fields' )
		.setLegacyMode()
		.options( { iframes: false } )
		.analyze();
	expect( violations.map( ( { id } ) => id ) ).toEqual( [] );

	await editor.save();
	await editor.reload();
	expect( ( await editor.blocks() )[ 0 ].attributes.blockstudio ).toEqual( {
		attributes: {
			food_rated: true,
			food_score: { stars: 3 },
			badge_text: 'Top',
			badge_block: 'own/badge',
			badge: '',
			mood: 'calm',
			note: '',
			trial: '',
		},
	} );

	await visitor.goto( post.url );
	await expect( visitor.locator( '.review' ) ).toHaveText(
		'Top 3 stars, calm'
	);
} );
