import {
	historyButton,
	saved,
	selectBlock,
	showBlockSidebar,
	watchRenders,
} from './editor/helpers';
import { expect, test } from './support';

declare const wp: any;

test.use( { theme: 'guarded' } );

const TEASER = 'guarded/teaser';
const OWN = { heading: 'Own', kicker: 'Shared', body: '<p>Body</p>' };

const isWordPress6 = async ( page ) =>
	( await page.locator( 'body[class*="branch-6-"]' ).count() ) > 0;

async function typeAtEnd( page, element, text ) {
	await element.click();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( text );
}

test( 'a block is styled and editable in the pattern editor and in an unsynced copy', async ( {
	page,
	editor,
	site,
} ) => {
	const teaser = editor.canvas.locator( '.teaser' );
	const edit = async ( word ) => {
		await teaser.locator( '.teaser__kicker' ).click();
		await expect( teaser ).toHaveCSS( 'border-left-width', '5px' );
		await showBlockSidebar( editor );
		await editor.sidebar.getByLabel( 'Kicker' ).fill( word );
		await typeAtEnd(
			page,
			editor.sidebar.getByRole( 'textbox', { name: 'Body' } ),
			` ${ word }`
		);
		await expect( teaser.locator( '.teaser__kicker' ) ).toHaveText( word );
	};

	const pattern = await editor.openPost( {
		type: 'wp_block',
		title: 'Promo',
		content: saved(
			'group',
			undefined,
			`<div class="wp-block-group">${ saved( TEASER, OWN ) }</div>`
		),
		meta_input: { wp_pattern_sync_status: 'unsynced' },
	} );
	await edit( 'original' );
	await editor.save();

	const post = await editor.openPost();
	await page
		.getByRole( 'button', { name: 'Block Inserter', exact: true } )
		.click();
	await page.getByRole( 'searchbox' ).fill( 'Promo' );
	await page.getByRole( 'option', { name: 'Promo' } ).click();
	await page
		.getByRole( 'button', { name: 'Block Inserter', exact: true } )
		.click();
	await selectBlock( page, editor, TEASER );
	await edit( 'copy' );
	await editor.save();

	const contentOf = ( { id } ) =>
		site.php( 'return do_blocks( get_post( $args )->post_content );', id );
	expect( await contentOf( post ) ).toContain( '<p>Body original copy</p>' );
	expect( await contentOf( pattern ) ).toContain( '<p>Body original</p>' );
} );

test( 'each instance of a synced pattern overrides its fields', async ( {
	page,
	editor,
	site,
	visitor,
} ) => {
	test.skip(
		await site.php(
			"return ! function_exists( 'get_block_bindings_supported_attributes' );"
		),
		'The editor of WordPress 6.8 has overrides only for its own blocks.'
	);

	const photo = await site.createMedia( { name: 'shared' } );
	const { id: ref } = await site.createPost( {
		type: 'wp_block',
		content: saved( TEASER, { ...OWN, photo: photo.id }, '', {
			metadata: {
				name: 'Teaser',
				bindings: { __default: { source: 'core/pattern-overrides' } },
			},
		} ),
	} );
	const renders = watchRenders( page );
	const post = await editor.openPost( {
		content: saved( 'block', undefined, '', { ref } ).repeat( 2 ),
	} );
	const headings = editor.canvas.locator( '.teaser h2' );
	await expect( headings ).toHaveText( [ 'Own', 'Own' ] );
	expect( await editor.isDirty() ).toBe( false );

	await selectBlock( page, editor, TEASER );
	const before = await renders.count();
	await typeAtEnd( page, headings.first(), ' words' );
	await expect( headings ).toHaveText( [ 'Own words', 'Own' ] );
	expect( await renders.count() ).toBe( before );

	const inDialog = await isWordPress6( page );
	if ( inDialog ) {
		await headings.first().hover();
		await page.getByRole( 'button', { name: 'Edit fields' } ).click();
	}
	const panel = page.locator( '.blockstudio-fields' );
	await panel.getByLabel( 'Kicker' ).fill( 'Mine' );
	await panel
		.locator( '[data-id="photo"]' )
		.getByRole( 'button', { name: /Remove/ } )
		.click();
	await panel.getByRole( 'button', { name: 'Select Link' } ).click();
	await page.keyboard.type( 'https://example.com/mine' );
	await page.keyboard.press( 'Enter' );
	await expect( panel.locator( '[data-id="wide"]' ) ).toHaveAttribute(
		'aria-disabled',
		'true'
	);
	await expect( editor.canvas.locator( '.teaser__more' ) ).toHaveText( [
		'https://example.com/mine',
		'no link',
	] );
	if ( inDialog ) {
		await page
			.getByRole( 'button', { name: 'Close', exact: true } )
			.click();
	}

	await editor.save();
	expect( ( await editor.blocks() )[ 0 ].attributes.content ).toEqual( {
		Teaser: {
			heading: 'Own words',
			kicker: 'Mine',
			photo: false,
			more: expect.objectContaining( {
				url: 'https://example.com/mine',
			} ),
		},
	} );
	await visitor.goto( post.url );
	await expect( visitor.locator( '.teaser' ) ).toHaveText( [
		'Own words Mine Body https://example.com/mine no photo',
		'Own Shared Body no link shared',
	] );

	await selectBlock( page, editor, 'core/block' );
	await page
		.getByRole( 'toolbar', { name: 'Block tools' } )
		.getByRole( 'button', { name: 'Options' } )
		.click();
	await page.getByRole( 'menuitem', { name: 'Detach' } ).click();
	if ( ! inDialog ) {
		await page
			.getByRole( 'dialog' )
			.getByRole( 'button', { name: 'Detach' } )
			.click();
	}
	await expect
		.poll( () => editor.content() )
		.toContain( '"heading":"Own words","kicker":"Mine"' );
	await expect( headings ).toHaveText( [ 'Own words', 'Own' ] );
	await historyButton( page, 'Undo' ).click();
	await expect.poll( () => editor.content() ).not.toContain( TEASER );
} );

test( 'fields read and write post meta, but not protected meta', async ( {
	page,
	editor,
	site,
	visitor,
} ) => {
	const photo = await site.createMedia( { name: 'cover' } );
	const meta = ( key ) => ( { source: 'core/post-meta', args: { key } } );
	const post = await editor.openPost( {
		content: saved( TEASER, OWN, '', {
			metadata: {
				bindings: {
					heading: meta( 'headline' ),
					body: meta( '_secret' ),
					more: meta( 'website' ),
					photo: meta( 'cover' ),
				},
			},
		} ),
		meta_input: {
			headline: 'News',
			tagline: 'Fresh',
			website: '/site',
			cover: photo.id,
			_secret: 'Hidden',
		},
	} );
	const teaser = editor.canvas.locator( '.teaser' );
	await expect( teaser ).toHaveText( 'News Shared Body /site cover' );
	await selectBlock( page, editor, TEASER );
	expect( await editor.isDirty() ).toBe( false );
	await expect(
		editor.sidebar.locator( '[data-id="body"]' )
	).toHaveAttribute( 'aria-disabled', 'true' );

	await typeAtEnd( page, teaser.locator( 'h2' ), ' today' );
	await editor.sidebar
		.locator( '[data-id="photo"]' )
		.getByRole( 'button', { name: /Remove/ } )
		.click();
	await expect( teaser ).toContainText( 'no photo' );
	await historyButton( page, 'Undo' ).click();
	await expect( teaser ).toHaveText( 'News today Shared Body /site cover' );
	await historyButton( page, 'Redo' ).click();

	// WordPress 6.8 has its Attributes panel only for its own blocks.
	if ( await isWordPress6( page ) ) {
		await page.evaluate( ( kicker ) => {
			const { clientId, attributes } = wp.data
				.select( 'core/block-editor' )
				.getBlocks()[ 0 ];
			wp.data
				.dispatch( 'core/block-editor' )
				.updateBlockAttributes( clientId, {
					metadata: {
						bindings: { ...attributes.metadata.bindings, kicker },
					},
				} );
		}, meta( 'tagline' ) );
	} else {
		await selectBlock( page, editor, TEASER );
		await editor.sidebar.getByRole( 'tab', { name: 'Settings' } ).click();
		await editor.sidebar
			.getByRole( 'button', { name: 'Attributes options' } )
			.click();
		await page
			.getByRole( 'menuitemcheckbox', { name: 'Show kicker' } )
			.click();
		await page.keyboard.press( 'Escape' );
		await editor.sidebar.getByRole( 'button', { name: /^kicker/ } ).click();
		await page.getByRole( 'menuitem', { name: 'Post Meta' } ).click();
		await page.getByRole( 'menuitemcheckbox', { name: /tagline/ } ).click();
		await page.keyboard.press( 'Escape' );
		await page.keyboard.press( 'Escape' );
	}

	const shown = 'News today Fresh Body /site no photo';
	await expect( teaser ).toHaveText( shown );
	await editor.save();
	expect( await editor.content() ).toContain( '"heading":"Own"' );
	await visitor.goto( post.url );
	await expect( visitor.locator( '.teaser' ) ).toHaveText( shown );
} );
