import type { Locator, Page } from '@playwright/test';
import { historyButton, paragraph, saved, selectBlock } from './editor/helpers';
import { expect, test } from './support';

declare const wp: any;

test.use( { theme: 'editor' } );

const offered = ( page: Page, parent?: string ): Promise< string[] > =>
	page.evaluate( ( name ) => {
		const blocks = wp.data.select( 'core/block-editor' );
		const root = name && blocks.getBlocksByName( name )[ 0 ];

		return blocks
			.getInserterItems( root )
			.map( ( item: any ) => item.name );
	}, parent );

test( 'InnerBlocks takes a template and allowed blocks, and children follow their ancestor', async ( {
	page,
	editor,
	visitor,
} ) => {
	const post = await editor.openPost();
	await editor.insertBlock( 'demo/list' );
	const item = editor.canvas.locator(
		'.list > section .wp-block-group .item.is-deep'
	);

	await expect( editor.canvas.locator( '.note' ) ).toHaveText(
		'From the template'
	);
	await expect( item ).toHaveText( 'No. Deep' );
	await expect(
		editor.canvas.locator( '.wp-block-group hr' )
	).toBeAttached();

	const names = await offered( page, 'demo/list' );
	expect( names ).toContain( 'demo/card' );
	expect(
		[
			...new Set(
				names.filter( ( name ) => name.startsWith( 'core/' ) )
			),
		].sort()
	).toEqual( [ 'core/group', 'core/separator' ] );

	await selectBlock( page, editor, 'demo/list' );
	await editor.sidebar.getByLabel( 'Prefix' ).fill( 'Item' );
	await expect( item ).toHaveText( 'Item Deep' );

	await editor.save();
	await visitor.goto( post.url );
	await expect( visitor.locator( '.item' ) ).toHaveText( 'Item Deep' );
} );

test( 'filling a saved, empty block from its template is no edit', async ( {
	page,
	editor,
} ) => {
	await editor.openPost( { content: saved( 'demo/list' ) } );

	await expect( editor.canvas.locator( '.item' ) ).toBeVisible();
	expect( await editor.isDirty() ).toBe( false );
	await expect( historyButton( page, 'Undo' ) ).toBeDisabled();
} );

test( 'a mistake in a component’s props is named, and the block still works', async ( {
	page,
	editor,
} ) => {
	await editor.openPost( {
		content: saved( 'demo/sloppy', undefined, paragraph( 'Child' ) ),
	} );
	const notices = page.locator( '.components-notice' );

	await expect( editor.canvas.locator( '.sloppy' ) ).toHaveText( 'Child' );
	await expect(
		notices.filter( { hasText: 'attribute="missing"' } )
	).toHaveCount( 1 );
	await expect(
		notices.filter( { hasText: '“allowedBlocks”' } )
	).toHaveCount( 1 );
} );

test( 'a block whose conditions fail is not offered, but a saved one stays editable', async ( {
	page,
	editor,
	site,
} ) => {
	await editor.openPost( { content: saved( 'demo/page-only' ) } );
	expect( await offered( page ) ).not.toContain( 'demo/page-only' );

	await selectBlock( page, editor, 'demo/page-only' );
	await editor.sidebar.getByLabel( 'Text', { exact: true } ).fill( 'Edited' );
	await expect( editor.canvas.locator( '.page-only' ) ).toHaveText(
		'Edited'
	);

	const { id } = await site.createPost( { type: 'page' } );
	await editor.save();
	await page.goto( `/wp-admin/site-editor.php?p=/page/${ id }&canvas=edit` );
	await expect(
		editor.canvas.locator( '.wp-block-post-content' )
	).toBeVisible();
	await expect
		.poll( () => offered( page, 'core/post-content' ) )
		.toContain( 'demo/page-only' );
} );

test( 'blocks transform from other blocks, a pattern and a prefix', async ( {
	page,
	editor,
} ) => {
	await editor.openPost( {
		content: [
			saved( 'demo/note', { text: 'Kept' }, '', { className: 'mine' } ),
			paragraph( '' ),
			paragraph( 'Rest' ),
		].join( '' ),
	} );
	const headings = editor.canvas.locator( '[data-type="demo/heading"]' );
	const paragraphs = editor.canvas.locator( '[data-type="core/paragraph"]' );

	await paragraphs.last().click();
	await page.keyboard.press( 'Home' );
	await page.keyboard.type( ':: ' );
	await expect( headings ).toHaveText( [ 'Rest' ] );

	await editor.canvas.locator( '.note' ).click();
	await page.keyboard.press( 'ArrowDown' );
	await expect( paragraphs ).toBeFocused();
	await page.keyboard.type( '===' );
	await page.keyboard.press( 'Enter' );
	await expect( headings ).toHaveCount( 2 );

	await editor.canvas.locator( '.note' ).click();
	// The toolbar hides from typing until the mouse moves.
	await editor.canvas
		.locator( '.note' )
		.hover( { position: { x: 5, y: 5 } } );
	await page
		.getByRole( 'toolbar', { name: 'Block tools' } )
		.getByRole( 'button', { name: 'Demo note' } )
		.click();
	await page.getByRole( 'menuitem', { name: 'Demo heading' } ).click();
	await expect( editor.canvas.locator( 'h2.mine' ) ).toHaveText( 'Kept' );
} );

test.describe( 'block supports', () => {
	const attributes = {
		align: 'wide',
		backgroundColor: 'sand',
		fontSize: 'big',
		layout: { type: 'flex', justifyContent: 'right' },
		style: {
			color: { text: '#aa0000' },
			typography: { lineHeight: '2' },
			spacing: {
				padding: { top: '11px' },
				margin: { bottom: '33px' },
				blockGap: '44px',
			},
		},
	};
	const children = paragraph( '<a href="#a">One</a>' ) + paragraph( 'Two' );

	/** What the supports and theme.json have made of a block and of its children. */
	const look = ( block: Locator ) =>
		block.evaluate( ( element ) => {
			const [ first, second ] = [
				...element.querySelectorAll( 'p' ),
			].map( ( child ) => child.getBoundingClientRect() );
			const own = getComputedStyle( element );
			const box = element.getBoundingClientRect();

			return {
				own: [
					own.backgroundColor,
					own.color,
					own.fontSize,
					own.lineHeight,
					own.paddingTop,
					own.marginBottom,
					own.borderTopLeftRadius,
					own.letterSpacing,
				].join( ' ' ),
				link: getComputedStyle( element.querySelector( 'a' )! ).color,
				width: Math.round( box.width ),
				gap: Math.round( second.left - first.right ),
				fromRight: Math.round( box.right - second.right ),
			};
		} );

	test( 'and theme.json style a block as they do a core block', async ( {
		page,
		editor,
		visitor,
	} ) => {
		const post = await editor.openPost();
		for ( const name of [ 'core/group', 'demo/box', 'demo/panel' ] ) {
			await page.evaluate(
				( block ) => {
					const { createBlock, parse } = wp.blocks;
					wp.data
						.dispatch( 'core/block-editor' )
						.insertBlock(
							createBlock(
								block.name,
								block.attributes,
								parse( block.children )
							)
						);
				},
				{
					name,
					children,
					attributes: {
						...attributes,
						anchor: name.split( '/' )[ 1 ],
					},
				}
			);
		}
		await editor.save();
		await editor.reload();
		await visitor.goto( post.url );

		const expected = {
			own: 'rgb(245, 235, 215) rgb(170, 0, 0) 26px 52px 11px 33px 7px 2px',
			link: 'rgb(0, 128, 64)',
			width: 900,
			gap: 44,
			fromRight: 0,
		};
		for ( const root of [ editor.canvas, visitor ] ) {
			for ( const name of [ 'group', 'demo-box', 'demo-panel' ] ) {
				await expect
					.poll(
						() => look( root.locator( `.wp-block-${ name }` ) ),
						{ message: name }
					)
					.toEqual( expected );
			}
		}

		await expect( visitor.locator( '#box' ) ).toHaveCSS(
			'outline-style',
			'dotted'
		);
		await expect( visitor.locator( 'section#panel' ) ).toBeVisible();
	} );

	test( 'hide a block as they do a core block', async ( {
		page,
		editor,
		visitor,
	} ) => {
		const post = await editor.openPost( {
			content:
				saved( 'demo/card', { title: 'Secret' } ) +
				saved( 'demo/note' ),
		} );
		test.skip(
			await page.evaluate( () => document.body.matches( '.branch-6-8' ) ),
			'WordPress 6.8 cannot hide blocks.'
		);

		await page.evaluate( () => {
			const [ card ] = wp.data
				.select( 'core/block-editor' )
				.getBlockOrder();
			wp.data
				.dispatch( 'core/block-editor' )
				.updateBlockAttributes( card, {
					metadata: { blockVisibility: false },
				} );
		} );
		await expect( editor.canvas.locator( '.card' ) ).toBeHidden();

		await editor.save();
		await visitor.goto( post.url );
		await expect( visitor.locator( '.note' ) ).toBeVisible();
		await expect( visitor.locator( '.card' ) ).toHaveCount( 0 );
		expect(
			await visitor.evaluate(
				() =>
					[ ...document.styleSheets ]
						.flatMap( ( sheet ) => [ ...sheet.cssRules ] )
						.filter( ( rule ) =>
							rule.cssText.includes( '.card--loud' )
						).length
			)
		).toBe( 0 );
	} );
} );

test( 'the widgets editor, which has no iframe, edits blocks and runs their assets once', async ( {
	page,
	site,
	visitor,
} ) => {
	await site.php(
		`$theme = get_stylesheet_directory();
		unlink( "$theme/templates/index.html" );
		unlink( "$theme/theme.json" );`
	);
	site.write( {
		'themes/editor/functions.php':
			"<?php add_action( 'widgets_init', fn() => register_sidebar( array( 'id' => 'side', 'name' => 'Side' ) ) );",
		'themes/editor/index.php':
			"<!doctype html><html><head><?php wp_head(); ?></head><body><?php dynamic_sidebar( 'side' ); wp_footer(); ?></body></html>",
	} );
	await site.php(
		`update_option( 'widget_block', array( 2 => array( 'content' => $args ), 3 => array( 'content' => $args ), '_multiwidget' => 1 ) );
		update_option( 'sidebars_widgets', array( 'side' => array( 'block-2', 'block-3' ), 'array_version' => 3 ) );`,
		saved( 'demo/card', { title: 'Widget' } )
	);

	await page.goto( '/wp-admin/widgets.php' );
	const card = page.locator( '.card.blockstudio-block' ).first();
	await card.locator( '.card__title' ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( ' title' );
	await page.getByLabel( 'Tone' ).selectOption( { label: 'Loud' } );

	await expect( card ).toHaveCSS( 'border-top-color', 'rgb(204, 0, 0)' );
	await expect( page.locator( 'html' ) ).toHaveAttribute(
		'data-card-script-runs',
		'1'
	);

	await page.getByRole( 'button', { name: 'Update' } ).click();
	await expect( page.locator( '.components-snackbar' ) ).toContainText(
		'Widgets saved'
	);
	await visitor.goto( site.url );
	await expect( visitor.locator( '.card--loud h2' ) ).toHaveText(
		'Widget title'
	);
} );
