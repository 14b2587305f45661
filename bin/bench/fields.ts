import type { Page } from '@playwright/test';
import { buildBundles } from '../lib/bundles';
import { Failure, progress } from '../lib/output';
import type { Site } from '../lib/site';
import { countPreviewRequests, inEditor } from './browser';
import { rowsRenderedBy } from './react-renders';
import type { Report } from './report';
import { publishPage, type BenchSites } from './sites';

const ROWS = 100;

function populated( id: string, query: string ) {
	return {
		id,
		type: 'select',
		populate: { type: 'query', query, arguments: { bench_field: id } },
	};
}

const THEME = {
	'blockstudio/list/block.json': JSON.stringify( {
		name: 'bench/list',
		blockstudio: {
			attributes: [
				{ id: 'title', type: 'richtext' },
				{
					id: 'rows',
					type: 'repeater',
					attributes: [
						{ id: 'label', type: 'text', label: 'Row label' },
					],
				},
			],
		},
	} ),
	'blockstudio/list/index.php':
		'<div useBlockProps><RichText attribute="title" tag="h2" /></div>',
	'blockstudio/picks/block.json': JSON.stringify( {
		name: 'bench/picks',
		blockstudio: {
			attributes: [
				populated( 'post', 'posts' ),
				populated( 'user', 'users' ),
				populated( 'term', 'terms' ),
			],
		},
	} ),
	'blockstudio/picks/index.php': '<p>Prints no field</p>',
	// Each populate query carries the argument above.
	'functions.php': `<?php
$GLOBALS['bench_queries'] = 0;
foreach ( [ 'pre_get_posts', 'pre_get_users', 'pre_get_terms' ] as $hook ) {
	add_action( $hook, fn( $query ) => $GLOBALS['bench_queries'] += (int) isset( $query->query_vars['bench_field'] ) );
}
add_action( 'wp_footer', fn() => printf( '[populate:%d sql:%d]', $GLOBALS['bench_queries'], get_num_queries() ) );`,
};

function saved( name: string, attributes: object ): string {
	return `<!-- wp:bench/${ name } ${ JSON.stringify( { blockstudio: { attributes } } ) } /-->`;
}

export async function benchFields(
	sites: BenchSites,
	report: Report
): Promise< void > {
	await buildBundles();
	const site = await sites.withTheme( 'fields', () => THEME );

	await benchTyping( site, report );
	await benchPopulate( site, report );
}

async function benchTyping( site: Site, report: Report ): Promise< void > {
	const rows = Array.from( { length: ROWS }, ( _, row ) => ( {
		label: `Row ${ row }`,
	} ) );
	const { id } = await publishPage(
		site,
		saved( 'list', { title: 'A list', rows } )
	);

	progress( 'Typing in the editor' );
	await inEditor( site, id, async ( visit ) => {
		const { page } = visit;
		const title = page
			.frameLocator( 'iframe[name="editor-canvas"]' )
			.locator( 'h2' );
		await title.click( { timeout: 120_000 } );
		await page.keyboard.type( 'Typed here', { delay: 100 } );
		await title.getByText( 'Typed here' ).waitFor();
		report.atMost(
			'Preview requests while typing in RichText',
			await countPreviewRequests( visit ),
			0
		);

		report.atMost(
			`Rows rendered by a keystroke in a repeater of ${ ROWS }`,
			await typeInRow( page ),
			1
		);
	} );
}

async function typeInRow( page: Page ): Promise< number > {
	const control = page.getByLabel( 'Row label' ).nth( ROWS / 2 );
	await control.click();
	await page.waitForTimeout( 1000 );

	const rendered = await rowsRenderedBy( control, () =>
		page.keyboard.press( 'x' )
	);
	if ( rendered === 0 ) {
		throw new Failure(
			'Not even the edited row was seen to render, so the measurement is broken.'
		);
	}

	return rendered;
}

async function benchPopulate( site: Site, report: Report ): Promise< void > {
	// The post, user and category that WordPress installs.
	const choice = { value: 1, label: 'First' };
	const pages = {
		'whose block is not on the page': saved( 'list', {} ),
		'that are empty': saved( 'picks', {} ),
		'that have a value and are not printed': saved( 'picks', {
			post: choice,
			user: choice,
			term: choice,
		} ),
	};

	for ( const [ which, content ] of Object.entries( pages ) ) {
		const { url } = await publishPage( site, content );
		await ( await fetch( url ) ).text();
		const [ , populate, sql ] =
			/\[populate:(\d+) sql:(\d+)]/.exec(
				await ( await fetch( url ) ).text()
			) ?? [];

		report.atMost(
			`Populate queries for three fields ${ which }`,
			Number( populate ),
			0
		);
		report.note( '… SQL queries of that page', sql );
	}
}
