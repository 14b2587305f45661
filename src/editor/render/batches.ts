import type { ServerData } from '../server-data';
import type { RenderJob } from './job';

/** Room for the JSON around the list of blocks. */
const ENVELOPE_BYTES = 64;

/** Packs jobs into as few requests as the limits allow. A request speaks for one post. */
export function packBatches(
	jobs: RenderJob[],
	limits: ServerData[ 'limits' ]
): RenderJob[][] {
	const encoder = new TextEncoder();
	const batches: RenderJob[][] = [];
	let bytes = 0;

	for ( const job of jobs ) {
		const size = encoder.encode( JSON.stringify( job.request ) ).length + 1;
		const last = batches.at( -1 );

		if (
			last?.[ 0 ]?.postId === job.postId &&
			last.length < limits.batchBlocks &&
			bytes + size <= limits.batchBytes
		) {
			last.push( job );
			bytes += size;
		} else {
			batches.push( [ job ] );
			bytes = ENVELOPE_BYTES + size;
		}
	}

	return batches;
}

export function halve< Item >( items: Item[] ): Item[][] {
	const middle = Math.ceil( items.length / 2 );

	return [ items.slice( 0, middle ), items.slice( middle ) ].filter(
		( half ) => half.length > 0
	);
}

/**
 * Halves a batch without parting blocks of one type, to find the template that
 * crashes in a number of requests that does not grow with its instances.
 */
export function halveByType( jobs: RenderJob[] ): RenderJob[][] {
	const names = new Set( jobs.map( ( job ) => job.request.name ) );

	return halve( [ ...names ] ).map( ( half ) =>
		jobs.filter( ( job ) => half.includes( job.request.name ) )
	);
}
