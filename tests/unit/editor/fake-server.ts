import type { RenderBatch } from '../../../src/editor/server-data';
import type {
	BatchOutcome,
	Transport,
} from '../../../src/editor/render/transport';

export const LATENCY_MS = 100;

/** Answers each block with its own attributes, unless `fail` has a failure for the batch. */
export function fakeServer(
	fail: ( batch: RenderBatch ) => BatchOutcome | false = () => false
) {
	const requests: { batch: RenderBatch; signal: AbortSignal }[] = [];
	const transport: Transport = async ( batch, signal ) => {
		requests.push( { batch, signal } );
		await new Promise( ( resolve ) => setTimeout( resolve, LATENCY_MS ) );

		return (
			fail( batch ) || {
				results: batch.blocks.map( ( { attributes } ) => ( {
					html: JSON.stringify( attributes ),
				} ) ),
			}
		);
	};

	return {
		transport,
		requests,
		sizes: () => requests.map( ( { batch } ) => batch.blocks.length ),
	};
}
