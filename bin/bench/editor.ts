import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildBundles } from '../lib/bundles';
import { progress } from '../lib/output';
import { fromRoot } from '../lib/paths';
import { savedBlocks } from './blocks';
import { countPreviewRequests, inEditor } from './browser';
import type { Report } from './report';
import { publishPage, type BenchSites } from './sites';

const BLOCKS = 100;

export async function benchEditor(
	sites: BenchSites,
	report: Report
): Promise< void > {
	await buildBundles();
	const site = await sites.generated( 'ours', 200 );
	const { id } = await publishPage( site, savedBlocks( 'ours', BLOCKS, 20 ) );

	progress( `Opening a post with ${ BLOCKS } blocks` );
	await inEditor( site, id, async ( visit ) => {
		await visit.page
			.frameLocator( 'iframe[name="editor-canvas"]' )
			.getByText( `Title ${ BLOCKS - 1 }`, { exact: true } )
			.waitFor( { timeout: 120_000 } );
		const previews = await countPreviewRequests( visit );

		const scripts = new Set(
			visit.requests.flatMap(
				( url ) =>
					url.match( /\/plugins\/blockstudio\/([^?]+\.js)/ )?.[ 1 ] ??
					[]
			)
		);
		const bytes = [ ...scripts ].reduce(
			( sum, file ) =>
				sum + gzipSync( readFileSync( fromRoot( file ) ) ).length,
			0
		);

		report.atMost(
			'Editor script loaded up front, gzipped',
			bytes / 1000,
			70,
			( size ) => `${ size.toFixed( 1 ) } KB`
		);
		report.atMost(
			`Preview requests on opening a post with ${ BLOCKS } blocks`,
			previews,
			0
		);
	} );
}
