import type { Page } from '@playwright/test';
import {
	historyButton,
	paragraph,
	pressUntilDisabled,
	saved,
	selectBlock,
	showBlockSidebar,
	watchRenders,
} from './editor/helpers';
import { expect, test, type Editor, type TestSite } from './support';

declare const wp: any;

test.use( { theme: 'editor' } );

const screens = {
	'post editor': async ( editor: Editor ) => ( await editor.openPost() ).url,
	'site editor': async ( editor: Editor, site: TestSite ) => {
		const post = await site.createPost();
		await editor.openSiteEditor();

		return post.url;
	},
};

async function expectFilledCard( root: Pick< Page, 'locator' > ) {
	const card = root.locator( 'article.card.wp-block-demo-card' );

	await expect( card.locator( 'h2.card__title' ) ).toHaveText(
		'Fresh bread'
	);
	await expect( card.locator( '.card__kicker' ) ).toHaveText( 'Today' );
	await expect( card.locator( '.card__body > p' ) ).toHaveText(
		'Still warm'
	);
	await expect( card.locator( 'img' ) ).toHaveJSProperty(
		'naturalWidth',
		320
	);
	await expect( card ).toHaveCSS( 'border-top-color', 'rgb(16, 42, 84)' );
}

for ( const [ screen, open ] of Object.entries( screens ) ) {
	test( `a block is inserted, filled, saved and shown: ${ screen }`, async ( {
		page,
		editor,
		site,
		visitor,
	} ) => {
		await site.createMedia( { name: 'loaf', width: 320, height: 120 } );
		const url = await open( editor, site );
		const card = editor.canvas.locator( 'article.card' );
		const title = card.getByRole( 'textbox', { name: 'Card title' } );

		await editor.insertFromInserter( 'Demo card' );
		await title.click();
		await page.keyboard.type( 'Fresh bread' );
		await showBlockSidebar( editor );
		await editor.sidebar.getByLabel( 'Kicker' ).fill( 'Today' );
		await expect( card.locator( '.card__kicker' ) ).toBeVisible();

		await card.getByRole( 'button', { name: 'Add block' } ).click();
		await page.getByRole( 'searchbox' ).fill( 'Paragraph' );
		await page
			.getByRole( 'option', { name: 'Paragraph', exact: true } )
			.click();
		await card.locator( '[data-type="core/paragraph"]' ).click();
		await page.keyboard.type( 'Still warm' );

		await card.getByRole( 'button', { name: 'Media Library' } ).click();
		const library = page.getByRole( 'dialog' );
		await library.getByRole( 'tab', { name: 'Media Library' } ).click();
		await library.getByRole( 'checkbox', { name: 'loaf' } ).click();
		await library
			.getByRole( 'button', { name: 'Select', exact: true } )
			.click();
		await expectFilledCard( editor.canvas );
		await expect( card.getByText( 'Card photo' ) ).toBeHidden();

		await editor.save();
		await editor.reload();
		await expectFilledCard( editor.canvas );

		await title.click();
		await page.keyboard.press( 'End' );
		await page.keyboard.type( '!' );
		await expect( title ).toHaveText( 'Fresh bread!' );
		await historyButton( page, 'Undo' ).click();
		await expectFilledCard( editor.canvas );

		await visitor.goto( url );
		await expectFilledCard( visitor );
	} );
}

test( 'undo and redo move the sidebar and the canvas together, without a request', async ( {
	page,
	editor,
} ) => {
	const renders = watchRenders( page );
	await editor.openPost( { content: saved( 'demo/card' ) } );
	const card = editor.canvas.locator( '.card' );
	const title = card.locator( '.card__title' );
	const tone = editor.sidebar.getByLabel( 'Tone' );

	await title.click();
	await page.keyboard.type( 'One' );
	expect( await renders.count() ).toBe( 0 );

	await showBlockSidebar( editor );
	await tone.selectOption( { label: 'Loud' } );
	await expect( card ).toHaveClass( /card--loud/ );
	await title.click();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( ' two' );

	await historyButton( page, 'Undo' ).click();
	await expect( title ).toHaveText( 'One' );
	await expect( card ).toHaveClass( /card--loud/ );

	await pressUntilDisabled( page, 'Undo' );
	await selectBlock( page, editor, 'demo/card' );
	await expect( card ).toHaveClass( /card--calm/ );
	await expect( tone.locator( ':checked' ) ).toHaveText( 'Calm' );
	expect( await editor.content() ).toBe( saved( 'demo/card' ) );

	await pressUntilDisabled( page, 'Redo' );
	await expect( card ).toHaveClass( /card--loud/ );
	await expect( tone.locator( ':checked' ) ).toHaveText( 'Loud' );
	await expect( title ).toHaveText( 'One two' );
	expect( await renders.count() ).toBe( 1 );
} );

test( 'opening a post changes nothing, even after block.json has gained a field', async ( {
	page,
	editor,
	site,
} ) => {
	const content = [
		saved( 'demo/note', { text: 'Old' } ),
		saved( 'demo/steps' ),
		saved( 'demo/card', undefined, paragraph( 'Child' ) ),
	].join( '\n\n' );
	const post = await site.createPost( { content } );
	site.write( {
		'themes/editor/blockstudio/note/block.json': JSON.stringify( {
			name: 'demo/note',
			title: 'Demo note',
			blockstudio: {
				attributes: [
					{ id: 'text', type: 'textarea' },
					{
						type: 'group',
						title: 'More',
						initialOpen: false,
						attributes: [
							{
								id: 'added',
								type: 'text',
								label: 'Added',
								default: 'New',
							},
						],
					},
				],
			},
		} ),
	} );
	await editor.openPost( post.id );

	await selectBlock( page, editor, 'demo/steps' );
	await expect( editor.canvas.locator( '.steps li' ) ).toHaveCount( 2 );
	await selectBlock( page, editor, 'demo/note' );
	await editor.sidebar.getByRole( 'button', { name: 'More' } ).click();
	await expect( editor.sidebar.getByLabel( 'Added' ) ).toHaveValue( 'New' );

	expect( await editor.isDirty() ).toBe( false );
	await expect( historyButton( page, 'Undo' ) ).toBeDisabled();
	expect(
		await page.evaluate( () =>
			wp.blocks.serialize(
				wp.data.select( 'core/block-editor' ).getBlocks()
			)
		)
	).toBe( content );
} );

test( 'text that looks like a replacement pattern stays text', async ( {
	page,
	editor,
	visitor,
} ) => {
	const text = 'Was $25, now $10, see \\1';
	const post = await editor.openPost( {
		content: saved( 'demo/card', undefined, paragraph( '' ) ),
	} );

	const places = [ '.card__title', '.card__body > p' ];

	for ( const place of places ) {
		await editor.canvas.locator( place ).click();
		await page.keyboard.type( text );
	}
	await editor.save();
	await editor.reload();
	await visitor.goto( post.url );

	for ( const root of [ editor.canvas, visitor ] ) {
		await expect( root.locator( places.join() ) ).toHaveText( [
			text,
			text,
		] );
	}
} );

test( 'the focus and the caret survive a new render', async ( {
	page,
	editor,
} ) => {
	await editor.openPost( {
		content:
			saved( 'demo/shifting', { second: 'ac' } ) +
			saved( 'demo/heading', { text: 'Title' } ),
	} );
	const second = editor.canvas.getByRole( 'textbox', { name: 'Second' } );

	await second.click();
	await page.keyboard.press( 'End' );
	await page.keyboard.press( 'ArrowLeft' );
	await page.evaluate( () => {
		const block = wp.data.select( 'core/block-editor' ).getSelectedBlock();
		const { attributes } = block.attributes.blockstudio;
		wp.data
			.dispatch( 'core/block-editor' )
			.updateBlockAttributes( block.clientId, {
				blockstudio: { attributes: { ...attributes, boxed: true } },
			} );
	} );
	await expect( editor.canvas.locator( 'section.shifting' ) ).toBeVisible();
	await page.keyboard.type( 'b' );
	await expect( second ).toHaveText( 'abc' );

	await editor.canvas.getByText( 'Title', { exact: true } ).click();
	await showBlockSidebar( editor );
	await editor.sidebar.getByLabel( 'Small' ).click();
	const heading = editor.canvas.locator( 'h4.blockstudio-block' );
	await expect( heading ).toHaveCSS( 'color', 'rgb(0, 128, 0)' );
	await expect( heading ).toHaveCSS( 'white-space', 'pre-wrap' );
	await expect( editor.sidebar.getByLabel( 'Small' ) ).toBeFocused();
} );

test( 'a new block takes the caret, saves its starting rows, and is undone in one step', async ( {
	page,
	editor,
} ) => {
	await editor.openPost();
	await editor.insertBlock( 'demo/steps' );
	const steps = editor.canvas.locator( '.steps li' );

	await expect( steps.first() ).toBeFocused();
	expect( await editor.content() ).toContain( '"steps":[{' );
	await historyButton( page, 'Undo' ).click();
	await expect( steps ).toHaveCount( 0 );

	await historyButton( page, 'Redo' ).click();
	await steps.nth( 1 ).click();
	await page.keyboard.type( 'Dry' );
	expect( ( await editor.blocks() )[ 0 ].attributes ).toMatchObject( {
		blockstudio: { attributes: { steps: [ {}, { label: 'Dry' } ] } },
	} );
} );

test( 'uploads fill a multiple field with ids, beside multiline rich text', async ( {
	page,
	editor,
	site,
	visitor,
} ) => {
	const { id } = await site.createMedia( { width: 40, height: 40 } );
	const file = await site.php< string >(
		'return get_attached_file( $args );',
		id
	);
	const post = await editor.openPost( { content: saved( 'demo/gallery' ) } );

	await editor.canvas
		.locator( '[data-role="picker"] input[type="file"]' )
		.setInputFiles( [ file, file ] );
	await expect( editor.canvas.locator( '.photos img' ) ).toHaveCount( 2 );
	await editor.canvas.locator( 'figcaption p' ).click();
	await page.keyboard.type( 'One' );
	await page.keyboard.press( 'Enter' );
	await page.keyboard.type( 'Two' );
	expect( await editor.content() ).toMatch( /"photos":\[\d+,\d+\]/ );

	await editor.save();
	await visitor.goto( post.url );
	for ( const root of [ editor.canvas, visitor ] ) {
		await expect( root.locator( '.photos' ) ).toHaveCSS(
			'display',
			'flex'
		);
		await expect( root.locator( '.photos img' ) ).toHaveCount( 2 );
		await expect( root.locator( 'figcaption p' ) ).toHaveText( [
			'One',
			'Two',
		] );
	}
} );

test( 'a block in a content-only pattern keeps its rich text and its fields', async ( {
	page,
	editor,
} ) => {
	const groupOf = ( attributes: object, title: string ) =>
		saved(
			'group',
			undefined,
			`<div class="wp-block-group">${ saved( 'demo/card', { title } ) }</div>`,
			attributes
		);
	await editor.openPost( {
		content:
			groupOf( { templateLock: 'contentOnly' }, 'Locked' ) +
			groupOf(
				{ metadata: { patternName: 'demo/one', name: 'One' } },
				'Pattern'
			),
	} );

	const isWordPress6 = await page
		.locator( 'body[class*="branch-6-"]' )
		.count();

	for ( const [ index, title ] of [ 'Locked', 'Pattern' ].entries() ) {
		const card = editor.canvas.locator( '.card' ).nth( index );

		await card.locator( '.card__title' ).click();
		await page.keyboard.press( 'End' );
		await page.keyboard.type( ' text' );
		await showBlockSidebar( editor );

		// WordPress 6 shows no inspector in a locked group, and locks no pattern.
		if ( isWordPress6 && title === 'Locked' ) {
			await card.hover();
			await page.getByRole( 'button', { name: 'Edit fields' } ).click();
			await page.getByLabel( 'Kicker' ).fill( `Over ${ title }` );
			await page.keyboard.press( 'Escape' );
		} else {
			await editor.sidebar
				.getByLabel( 'Kicker' )
				.fill( `Over ${ title }` );
		}

		await expect( card.locator( '.card__kicker' ) ).toHaveText(
			`Over ${ title }`
		);
		expect( await editor.content() ).toContain(
			`"title":"${ title } text"`
		);
	}
} );
