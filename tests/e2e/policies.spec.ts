import { expect, test } from './support';

test.use( { theme: 'problems' } );

test( 'policies limit what the editor offers, and not what the site shows', async ( {
	editor,
	page,
	site,
	visitor,
} ) => {
	await editor.openPost();
	const offered = await page.evaluate( async () => {
		const { data } = ( window as any ).wp;
		const names = ( items: Array< { name: string } > ) =>
			items.map( ( { name } ) => name );
		const patterns = await data.resolveSelect( 'core' ).getBlockPatterns();
		const categories = await data
			.resolveSelect( 'core' )
			.getBlockPatternCategories();

		return {
			blocks: [ 'core/verse', 'core/quote', 'clinic/healthy' ].filter(
				( name ) =>
					data
						.select( 'core/block-editor' )
						.canInsertBlockType( name )
			),
			buttonStyles: names(
				data.select( 'core/blocks' ).getBlockStyles( 'core/button' )
			),
			paragraphStyles: names(
				data.select( 'core/blocks' ).getBlockStyles( 'core/paragraph' )
			),
			patterns: patterns.map( ( { name, inserter }: any ) => ( {
				name,
				inserter,
			} ) ),
			categories: categories
				.filter( ( { name }: any ) =>
					[ 'banner', 'text' ].includes( name )
				)
				.map( ( { label }: any ) => label ),
		};
	} );

	expect( offered ).toEqual( {
		blocks: [ 'core/quote', 'clinic/healthy' ],
		buttonStyles: [ 'fill' ],
		paragraphStyles: [ 'quiet' ],
		patterns: [ { name: 'problems/greeting', inserter: false } ],
		categories: [ 'Prose' ],
	} );

	const post = await site.createPost( {
		content:
			'<!-- wp:pattern {"slug":"problems/greeting"} /--><!-- wp:paragraph {"className":"is-style-loud"} --><p class="is-style-loud">Loud</p><!-- /wp:paragraph -->',
	} );
	await visitor.goto( post.url );
	await expect(
		visitor.getByText( 'A greeting from a pattern' )
	).toBeVisible();
	await expect( visitor.getByText( 'Loud' ) ).toHaveCSS(
		'letter-spacing',
		'3px'
	);
} );
