import { utimesSync } from 'node:fs';
import { listFiles } from '../lib/files';
import { progress } from '../lib/output';
import type { Site } from '../lib/site';
import { savedBlocks, type Kind } from './blocks';
import { countCompiling } from './compiling';
import type { Report } from './report';
import { publishPage, type BenchSites } from './sites';
import { timeInTurn, type Target, type Timing } from './timing';

const PLAIN_PAGE =
	'<!-- wp:paragraph -->\n<p>No custom block.</p>\n<!-- /wp:paragraph -->';
const INSTANCES = 200;
const TYPES = 20;
const WITH_SCSS = '… with SCSS and minifying';

export async function benchPages(
	sites: BenchSites,
	report: Report,
	rounds: number
): Promise< void > {
	for ( const count of [ 200, 2000 ] ) {
		await benchPlainPage( sites, report, rounds, count );
	}
	await benchFullPage( sites, report, rounds );
}

async function benchPlainPage(
	sites: BenchSites,
	report: Report,
	rounds: number,
	count: number
): Promise< void > {
	const target = async ( kind: Kind ): Promise< Target > => ( {
		url: (
			await publishPage(
				await sites.generated( kind, kind === 'bare' ? 0 : count ),
				PLAIN_PAGE
			)
		).url,
		expect: { 'No custom block.': 1, '</html>': 1 },
	} );
	const targets = {
		bare: await target( 'bare' ),
		floor: await target( 'floor' ),
		native: await target( 'native' ),
		ours: await target( 'ours' ),
		scss: await target( 'scss' ),
	};

	progress( `Timing a page without custom blocks, N = ${ count }` );
	const times = await timeInTurn( targets, rounds );
	const ours = await sites.generated( 'ours', count );
	const checking = await timeInTurn(
		{
			floor: targets.floor,
			ours: { ...targets.ours, before: makeCheckDue( ours ) },
		},
		Math.ceil( rounds / 5 )
	);

	report.atMost(
		`Page without custom blocks, N = ${ count }`,
		times.ours.median / times.floor.median,
		1.1,
		( ratio ) => `${ ratio.toFixed( 2 ) } × floor`
	);
	report.atMost(
		WITH_SCSS,
		times.scss.median / times.floor.median,
		1.1,
		( ratio ) => `${ ratio.toFixed( 2 ) } × floor`
	);
	report.note( '… medians', list( times, 'median' ) );
	report.note( '… means', list( times, 'mean' ) );
	report.note(
		'… when the request checks the files',
		list( checking, 'median' )
	);
}

async function benchFullPage(
	sites: BenchSites,
	report: Report,
	rounds: number
): Promise< void > {
	const target = async (
		kind: 'native' | 'ours' | 'scss'
	): Promise< Target > => ( {
		url: (
			await publishPage(
				await sites.generated( kind, 200 ),
				savedBlocks( kind, INSTANCES, TYPES )
			)
		).url,
		expect: {
			'class="wp-block-bench-block-': INSTANCES,
			'data-size="large"': INSTANCES,
			'<li>Three</li>': INSTANCES,
			...( kind !== 'native' && {
				'id="blockstudio-bench-block-': TYPES,
			} ),
		},
	} );
	const targets = {
		native: await target( 'native' ),
		ours: await target( 'ours' ),
		scss: await target( 'scss' ),
	};

	progress( `Timing a page with ${ INSTANCES } blocks` );
	const times = await timeInTurn( targets, rounds );

	report.atMost(
		`Page with ${ INSTANCES } instances of ${ TYPES } types, N = 200`,
		times.ours.median / times.native.median,
		1,
		( ratio ) => `${ ratio.toFixed( 2 ) } × native`
	);
	report.atMost(
		WITH_SCSS,
		times.scss.median / times.native.median,
		1,
		( ratio ) => `${ ratio.toFixed( 2 ) } × native`
	);
	report.note( '… medians', list( times, 'median' ) );
	report.note( '… means', list( times, 'mean' ) );

	await countCompiling(
		await sites.generated( 'scss', 200 ),
		targets.scss.url,
		report
	);
}

/** One request in five seconds compares the index with the files. On a quiet site that is every request. */
function makeCheckDue( site: Site ): () => void {
	const pointers = listFiles( site.content( 'blockstudio/cache' ) ).filter(
		( file ) => file.endsWith( '/current' )
	);

	return () => {
		const aMinuteAgo = Date.now() / 1000 - 60;
		pointers.forEach( ( file ) =>
			utimesSync( file, aMinuteAgo, aMinuteAgo )
		);
	};
}

function list( times: Record< string, Timing >, figure: keyof Timing ): string {
	return Object.entries( times )
		.map(
			( [ name, timing ] ) =>
				`${ name } ${ timing[ figure ].toFixed( 1 ) } ms`
		)
		.join( ', ' );
}
