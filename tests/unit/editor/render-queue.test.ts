import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import type { RenderJob } from '../../../src/editor/render/job';
import {
	RenderQueue,
	type QueueResult,
} from '../../../src/editor/render/queue';
import { fakeServer, LATENCY_MS } from './fake-server';
import { defineBlocks, jobFor } from './support';

const LIMITS = { batchBlocks: 200, batchBytes: 100_000 };

const many = ( count: number, name = 'demo/card' ) =>
	Array.from( { length: count }, ( _, n ) => jobFor( { n }, { name } ) );

async function run(
	server: ReturnType< typeof fakeServer >,
	jobs: RenderJob[],
	limits = LIMITS
) {
	const queue = new RenderQueue( server.transport, limits );
	const results: QueueResult[] = [];
	jobs.forEach( ( job, index ) =>
		queue.add( job, ( result ) => ( results[ index ] = result ) )
	);
	await vi.runAllTimersAsync();

	return results;
}

const rendersOf = ( jobs: RenderJob[] ) =>
	jobs.map( ( job ) => ( {
		html: JSON.stringify( job.request.attributes ),
	} ) );

beforeEach( () => {
	defineBlocks( {} );
	vi.useFakeTimers();
} );
afterEach( () => {
	vi.useRealTimers();
} );

it( 'fills batches up to the limit, sends equal jobs once, and gives each its own result', async () => {
	const server = fakeServer();
	const jobs = [ ...many( 450 ), ...many( 10 ) ];

	expect( await run( server, jobs ) ).toEqual( rendersOf( jobs ) );
	expect( server.sizes() ).toEqual( [ 200, 200, 50 ] );
} );

it( 'counts the size limit in bytes', async () => {
	const server = fakeServer();
	const text = '€'.repeat( 15_000 );
	await run(
		server,
		[ 1, 2, 3 ].map( ( n ) => jobFor( { n, text } ) )
	);

	expect( server.sizes() ).toEqual( [ 2, 1 ] );
} );

it( 'never mixes posts in a request', async () => {
	const server = fakeServer();
	await run( server, [ jobFor( {}, {}, 1 ), jobFor( {}, {}, 2 ) ] );

	expect( server.requests.map( ( { batch } ) => batch.postId ) ).toEqual( [
		1, 2,
	] );
} );

it( 'aborts a request only when nobody waits for any of it', async () => {
	const server = fakeServer();
	const queue = new RenderQueue( server.transport, LIMITS );
	const listener = vi.fn();
	const cancels = many( 3 ).map( ( job ) => queue.add( job, listener ) );

	cancels[ 0 ]!();
	await vi.advanceTimersByTimeAsync( LATENCY_MS / 2 );
	expect( server.sizes() ).toEqual( [ 2 ] );

	cancels[ 1 ]!();
	expect( server.requests[ 0 ]!.signal.aborted ).toBe( false );
	cancels[ 2 ]!();
	expect( server.requests[ 0 ]!.signal.aborted ).toBe( true );

	await vi.runAllTimersAsync();
	expect( listener ).not.toHaveBeenCalled();
} );

it( 'tries again when the server is busy', async () => {
	let answers = 0;
	const server = fakeServer(
		() => answers++ === 0 && { failure: 'busy', message: '503' }
	);

	expect( await run( server, many( 60 ) ) ).toEqual(
		rendersOf( many( 60 ) )
	);
	expect( server.sizes() ).toEqual( [ 60, 60 ] );
} );

it.each( [
	[ 'busy', 3 ],
	[ 'refused', 1 ],
] as const )(
	'reports an outage when the server stays %s, after %i requests',
	async ( failure, count ) => {
		const server = fakeServer( () => ( { failure, message: 'No' } ) );

		expect( await run( server, many( 1 ) ) ).toEqual( [
			{ error: { message: 'No' }, isOutage: true },
		] );
		expect( server.requests ).toHaveLength( count );
	}
);

it( 'spares the other block types when one template ends the PHP process', async () => {
	const server = fakeServer(
		( { blocks } ) =>
			blocks.some( ( { name } ) => name === 'demo/bad' ) && {
				failure: 'crashed',
				message: 'Fatal',
			}
	);
	const good = [ ...many( 20, 'demo/a' ), ...many( 20, 'demo/b' ) ];
	const results = await run( server, [ ...many( 20, 'demo/bad' ), ...good ] );

	expect( results[ 0 ] ).toMatchObject( { error: { message: 'Fatal' } } );
	expect( results.slice( 20 ) ).toEqual( rendersOf( good ) );
	expect( server.requests ).toHaveLength( 5 );
} );

it( 'halves a batch that a web server finds too large', async () => {
	const server = fakeServer(
		( { blocks } ) =>
			blocks.length > 2 && { failure: 'too-large', message: '413' }
	);

	expect( await run( server, many( 4 ) ) ).toEqual( rendersOf( many( 4 ) ) );
	expect( server.sizes() ).toEqual( [ 4, 2, 2 ] );
} );
