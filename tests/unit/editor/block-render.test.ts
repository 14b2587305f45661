import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import {
	BlockRender,
	type Wanted,
} from '../../../src/editor/render/block-render';
import { RenderQueue } from '../../../src/editor/render/queue';
import { RenderStore } from '../../../src/editor/render/store';
import type { RenderResult } from '../../../src/editor/server-data';
import { fakeServer } from './fake-server';
import { CARD_FIELDS, defineBlocks, jobFor } from './support';

const state = ( values: Record< string, unknown > ): Wanted => ( {
	job: jobFor( values ),
	state: {},
} );

function setUp(
	server = fakeServer(),
	preload: RenderResult = { html: 'preloaded' }
) {
	const store = new RenderStore(
		new RenderQueue(
			server.transport,
			window.blockstudioEditorData.limits
		),
		() => new Map( [ [ jobFor( {} ).key, preload ] ] )
	);
	const addBlock = ( wanted = state( {} ) ) => {
		const block = new BlockRender(
			store,
			( result ) => ( 'html' in result ? [ [ 'title' ] ] : [] ),
			() => {}
		);
		block.want( wanted );

		return block;
	};

	return { server, addBlock };
}

const showing = ( text: string ) => ( {
	html: expect.stringContaining( text ),
} );

beforeEach( () => {
	defineBlocks( { 'demo/card': { fields: CARD_FIELDS } } );
	vi.useFakeTimers();
} );
afterEach( () => {
	vi.useRealTimers();
} );

it( 'shows a preload at once, and keeps it through typing', async () => {
	const { server, addBlock } = setUp();
	const block = addBlock();
	const typed = state( { title: 'Hi', tone: 'calm' } );
	block.want( typed );
	await vi.runAllTimersAsync();

	expect( block.resultFor( typed ) ).toEqual( { html: 'preloaded' } );
	expect( server.requests ).toHaveLength( 0 );
} );

it( 'sends one request for a burst of changes, and shows the old render meanwhile', async () => {
	const { server, addBlock } = setUp();
	const block = addBlock();
	const last = state( { tone: 'loud' } );

	for ( const wanted of [ state( { tone: 'l' } ), last ] ) {
		block.want( wanted );
		await vi.advanceTimersByTimeAsync( 400 );
	}
	expect( server.requests ).toHaveLength( 0 );
	expect( block.resultFor( last ) ).toEqual( { html: 'preloaded' } );

	await vi.runAllTimersAsync();
	expect( server.requests ).toHaveLength( 1 );
	expect( block.resultFor( last ) ).toEqual( showing( 'loud' ) );
} );

it( 'does not put off a waiting request because of typing', async () => {
	const { server, addBlock } = setUp();
	const block = addBlock();

	for ( const title of [ '', 'a', 'ab', 'abc' ] ) {
		block.want( state( { tone: 'loud', title } ) );
		await vi.advanceTimersByTimeAsync( 200 );
	}

	expect( server.requests ).toHaveLength( 1 );
	expect( vi.getTimerCount() ).toBe( 0 );
} );

it( 'undoes to a typed state that was never requested, also after being mounted again', async () => {
	const { server, addBlock } = setUp();
	const block = addBlock();
	const typed = state( { title: 'Hi' } );
	block.want( typed );
	block.want( state( { title: 'Hi', tone: 'loud' } ) );
	await vi.runAllTimersAsync();

	block.want( typed );
	const restored = addBlock( typed );
	await vi.runAllTimersAsync();

	expect( block.resultFor( typed ) ).toEqual( { html: 'preloaded' } );
	expect( restored.resultFor( typed ) ).toEqual( { html: 'preloaded' } );
	expect( server.requests ).toHaveLength( 1 );
} );

it( 'does not lend its render to a block with other rich text', async () => {
	const { addBlock } = setUp();
	addBlock();
	const other = state( { title: 'Other' } );
	const block = addBlock( other );
	await vi.runAllTimersAsync();

	expect( block.resultFor( other ) ).toEqual( showing( 'Other' ) );
} );

it( 'retries an error that came with the page', async () => {
	const { addBlock } = setUp( fakeServer(), { error: { message: 'Oops' } } );
	const wanted = state( {} );
	const block = addBlock( wanted );
	expect( block.resultFor( wanted ) ).toHaveProperty( 'error' );

	block.retry();
	expect( block.resultFor( wanted ) ).toBeUndefined();
	await vi.runAllTimersAsync();
	expect( block.resultFor( wanted ) ).toHaveProperty( 'html' );
} );

it( 'retries every block of an outage together', async () => {
	let isDown = true;
	const { server, addBlock } = setUp(
		fakeServer( () => isDown && { failure: 'refused', message: 'Down' } )
	);
	const states = [ 'a', 'b', 'c' ].map( ( tone ) => state( { tone } ) );
	const [ first, second, removed ] = states.map( addBlock );
	await vi.runAllTimersAsync();

	isDown = false;
	removed!.stop();
	first!.retry();
	await vi.runAllTimersAsync();

	expect( server.sizes() ).toEqual( [ 3, 2 ] );
	expect( second!.resultFor( states[ 1 ]! ) ).toEqual( showing( '"b"' ) );
} );
