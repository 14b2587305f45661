import { wpCliArguments } from '../../bin/lib/wp-cli';
import { capture } from '../../bin/lib/process';
import { expect, test } from './support';

function blockFiles( folder: string, slug: string ) {
	return {
		[ `${ folder }/${ slug }/block.json` ]: JSON.stringify( {
			name: `test/${ slug }`,
			blockstudio: true,
		} ),
		[ `${ folder }/${ slug }/index.php` ]: `<p class="${ slug }">The ${ slug } block</p>`,
		[ `${ folder }/${ slug }/style.css` ]: `.${ slug } { color: rgb(1, 2, 3); }`,
		[ `${ folder }/${ slug }/script.js` ]: `document.body.dataset.${ slug } = ( document.body.dataset.${ slug } ?? '' ) + 'ran';`,
	};
}

for ( const [ kind, theme ] of [
	[ 'classic', 'install' ],
	[ 'block', 'editor' ],
] ) {
	test.describe( `in a ${ kind } theme`, () => {
		test.use( { theme } );
		const folder = `themes/${ theme }/blockstudio`;

		test( 'assets load once, styles in the head, and only with their block', async ( {
			site,
			visitor,
		} ) => {
			site.write( {
				...blockFiles( folder, 'used' ),
				...blockFiles( folder, 'late' ),
				...blockFiles( folder, 'unused' ),
				'mu-plugins/late.php':
					"<?php add_action( 'wp_footer', fn() => is_single() && bs_render_block( 'test/late' ), 100 );",
			} );
			const post = await site.createPost( {
				content: '<!-- wp:test/used /--><!-- wp:test/used /-->',
			} );
			const page = await site.createPost( {
				type: 'page',
				title: 'A page',
				content: 'No block',
			} );

			await visitor.goto( post.url );

			for ( const slug of [ 'used', 'late' ] ) {
				await expect(
					visitor.locator(
						`head > #blockstudio-test-${ slug }-style-css`
					)
				).toHaveCount( 1 );
				await expect(
					visitor.locator( `.${ slug }` ).first()
				).toHaveCSS( 'color', 'rgb(1, 2, 3)' );
				await expect( visitor.locator( 'body' ) ).toHaveAttribute(
					`data-${ slug }`,
					'ran'
				);
			}
			expect( await visitor.content() ).not.toContain( 'unused' );

			await visitor.goto( page.url );
			await expect(
				visitor.locator( '[id^="blockstudio-test-"]' )
			).toHaveCount( 0 );
		} );

		test( 'a slow stylesheet shifts nothing', async ( {
			site,
			visitor,
		} ) => {
			site.write( {
				...blockFiles( folder, 'tall' ),
				// Too large to be inlined.
				[ `${ folder }/tall/style.css` ]: `.tall { height: 300px; } /*${ ' '.repeat( 50_000 ) }*/`,
			} );
			const post = await site.createPost( {
				content: '<!-- wp:test/tall /-->'.repeat( 3 ),
			} );
			await visitor.route( '**/tall/style.css*', async ( route ) => {
				await new Promise( ( done ) => setTimeout( done, 700 ) );
				await route.continue();
			} );

			await visitor.goto( post.url );
			await expect(
				visitor.locator( 'link#blockstudio-test-tall-style-css' )
			).toHaveCount( 1 );
			await expect( visitor.locator( '.tall' ).last() ).toHaveCSS(
				'height',
				'300px'
			);

			const shifts = await visitor.evaluate( async () => {
				await new Promise( ( done ) =>
					requestAnimationFrame( () => requestAnimationFrame( done ) )
				);
				const observer = new PerformanceObserver( () => {} );
				observer.observe( { type: 'layout-shift', buffered: true } );

				return observer.takeRecords().length;
			} );
			expect( shifts ).toBe( 0 );
		} );
	} );
}

test.describe( 'an immutable deploy', () => {
	test.use( { theme: 'install' } );

	test( 'shows new blocks once the cache is warmed, or cleared', async ( {
		site,
		visitor,
	} ) => {
		const folder = 'themes/install/blockstudio';
		const cache = ( command: string ) =>
			capture(
				'php',
				wpCliArguments( site.content( '..' ), [
					'bs',
					'cache',
					command,
				] )
			);
		const post = await site.createPost( {
			content: '<!-- wp:test/added /-->',
		} );
		const shown = async () =>
			( await visitor.request.get( post.url ) ).text();
		site.write( {
			'mu-plugins/immutable.php':
				"<?php define( 'BLOCKSTUDIO_IMMUTABLE', true );",
			...blockFiles( folder, 'added' ),
		} );

		expect( await shown() ).not.toContain( 'The added block' );
		expect( await cache( 'warm' ) ).toContain( 'Success: Indexed' );
		expect( await shown() ).toContain( 'The added block' );

		expect( await cache( 'status' ) ).toContain( `${ folder }: ` );
		expect( await cache( 'clear' ) ).toContain( 'Success: Deleted' );
		expect( await shown() ).toContain( 'The added block' );
	} );
} );
