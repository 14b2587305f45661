import {
	expect,
	type FrameLocator,
	type Locator,
	type Page,
} from '@playwright/test';
import type { Created, TestSite } from './test-site';

export interface BlockData {
	name: string;
	attributes?: Record< string, unknown >;
	innerBlocks?: BlockData[];
}

// The globals of the editor's page, for the functions that run there.
declare const wp: any;

/** Drives the post editor and the site editor. */
export class Editor {
	readonly canvas: FrameLocator;
	readonly sidebar: Locator;

	constructor(
		private readonly page: Page,
		private readonly site: TestSite
	) {
		this.canvas = page.frameLocator( 'iframe[name="editor-canvas"]' );
		this.sidebar = page.getByRole( 'region', { name: 'Editor settings' } );
	}

	/** Opens a post by its ID, or publishes one with these fields and opens that. */
	async openPost(
		post: number | Parameters< TestSite[ 'createPost' ] >[ 0 ] = {}
	): Promise< Created > {
		const opened =
			typeof post === 'number'
				? { id: post, url: `${ this.site.url }/?p=${ post }` }
				: await this.site.createPost( post );

		await this.page.goto(
			`/wp-admin/post.php?post=${ opened.id }&action=edit`
		);
		await this.ready();

		return opened;
	}

	/** Opens a template of the active block theme for editing. */
	async openSiteEditor( template = 'index' ): Promise< void > {
		const theme = await this.site.php< string >(
			'return get_stylesheet();'
		);

		await this.page.goto(
			`/wp-admin/site-editor.php?${ new URLSearchParams( { p: `/wp_template/${ theme }//${ template }`, canvas: 'edit' } ) }`
		);
		await this.ready();
	}

	async reload(): Promise< void > {
		await this.page.reload();
		await this.ready();
	}

	/** Inserts a block through the inserter, as a person does. */
	async insertFromInserter( title: string ): Promise< void > {
		const toggle = this.page.getByRole( 'button', {
			name: 'Block Inserter',
			exact: true,
		} );
		const library = this.page.getByRole( 'region', {
			name: 'Block Library',
		} );

		await toggle.click();
		await library.getByRole( 'searchbox' ).fill( title );
		await library
			.getByRole( 'listbox', { name: 'Blocks' } )
			.getByRole( 'option', { name: title, exact: true } )
			.click();
		await toggle.click();
	}

	/** Appends a block through the store, which is quicker. */
	async insertBlock( block: string | BlockData ): Promise< void > {
		await this.page.evaluate(
			( data ) => {
				const [ created ] =
					wp.blocks.createBlocksFromInnerBlocksTemplate( [ data ] );
				wp.data.dispatch( 'core/block-editor' ).insertBlock( created );
			},
			toTemplate( typeof block === 'string' ? { name: block } : block )
		);
	}

	async openSidebar(): Promise< void > {
		const toggle = this.page
			.getByRole( 'region', { name: 'Editor top bar' } )
			.getByRole( 'button', { name: 'Settings', exact: true } );

		if ( ( await toggle.getAttribute( 'aria-expanded' ) ) !== 'true' ) {
			await toggle.click();
		}
	}

	blocks(): Promise< Array< Required< BlockData > > > {
		return this.page.evaluate( () =>
			JSON.parse(
				JSON.stringify(
					wp.data.select( 'core/block-editor' ).getBlocks()
				)
			)
		);
	}

	/** The markup that saving would store. */
	content(): Promise< string > {
		return this.page.evaluate( () =>
			wp.data.select( 'core/editor' ).getEditedPostContent()
		);
	}

	isDirty(): Promise< boolean > {
		return this.page.evaluate( () =>
			wp.data.select( 'core/editor' ).isEditedPostDirty()
		);
	}

	/** Presses Save, and waits until the server has stored the post or template. */
	async save(): Promise< void > {
		const response = this.page.waitForResponse(
			( reply ) =>
				reply.request().method() !== 'GET' &&
				reply.request().method() !== 'OPTIONS' &&
				/\/wp\/v2\/(?!users\/|media\b)(?!.*\/autosaves)/.test(
					reply.url()
				)
		);

		await this.page
			.getByRole( 'region', { name: 'Editor top bar' } )
			.getByRole( 'button', { name: /^Save( draft)?$/ } )
			.click();
		expect( ( await response ).ok(), 'the reply to saving' ).toBe( true );
		await this.page.waitForFunction(
			() => ! wp.data.select( 'core/editor' ).isSavingPost()
		);
	}

	private async ready(): Promise< void > {
		await this.canvas
			.locator( '.is-root-container' )
			.first()
			.waitFor( { state: 'attached', timeout: 90_000 } );
		await this.page
			.locator( '.edit-site-canvas-loader' )
			.waitFor( { state: 'hidden' } );
	}
}

function toTemplate( {
	name,
	attributes = {},
	innerBlocks = [],
}: BlockData ): unknown[] {
	return [ name, attributes, innerBlocks.map( toTemplate ) ];
}
