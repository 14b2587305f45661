import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { INTERVAL_MS, poll } from '../../../src/editor/live-reload/poll';

beforeEach( () => {
	vi.useFakeTimers();
} );
afterEach( () => {
	vi.useRealTimers();
} );

function start( check: () => Promise< void > ) {
	const page = Object.assign( new EventTarget(), { hidden: false } );
	const calls = vi.fn( check );
	poll( calls, page as unknown as Document );

	return {
		async callsAfter( intervals: number ) {
			await vi.advanceTimersByTimeAsync( intervals * INTERVAL_MS );
			return calls.mock.calls.length;
		},
		setHidden( hidden: boolean ) {
			page.hidden = hidden;
			page.dispatchEvent( new Event( 'visibilitychange' ) );
		},
	};
}

test( 'rests while the tab is hidden, and checks as it comes back', async () => {
	const { callsAfter, setHidden } = start( async () => {} );

	expect( await callsAfter( 2 ) ).toBe( 2 );
	setHidden( true );
	expect( await callsAfter( 50 ) ).toBe( 2 );
	setHidden( false );
	expect( await callsAfter( 0 ) ).toBe( 3 );
	setHidden( false );
	expect( await callsAfter( 2 ) ).toBe( 6 );
} );

test( 'backs off while it fails, and recovers', async () => {
	let isDown = true;
	const { callsAfter } = start( async () => {
		if ( isDown ) {
			throw new Error( 'Offline' );
		}
	} );

	expect( await callsAfter( 1 + 2 + 4 + 8 ) ).toBe( 4 );
	isDown = false;
	expect( await callsAfter( 16 + 3 ) ).toBe( 8 );
} );

test( 'waits for a slow answer', async () => {
	const { callsAfter, setHidden } = start( () => new Promise( () => {} ) );

	await callsAfter( 1 );
	setHidden( false );
	expect( await callsAfter( 20 ) ).toBe( 1 );
} );
