import { beforeEach, describe, expect, it } from 'vitest';
import { keyIgnoring } from '../../../src/editor/render/job';
import { LruCache } from '../../../src/editor/render/lru-cache';
import { CARD_FIELDS, defineBlocks, jobFor } from './support';

beforeEach( () =>
	defineBlocks( {
		'demo/card': { fields: CARD_FIELDS },
		'demo/twin': { fields: CARD_FIELDS },
	} )
);

describe( 'a render’s key', () => {
	it( 'is the same for an untouched block and one that saved its defaults', () => {
		expect( jobFor( {}, { attributes: {} } ).key ).toBe(
			jobFor( { tone: 'calm', title: '' } ).key
		);
	} );

	it( 'ignores key order, and what PHP does to an empty object', () => {
		expect( jobFor( { a: { x: 1, y: {} } } ).key ).toBe(
			jobFor( { a: { y: [], x: 1 } } ).key
		);
	} );

	it( 'fills in the defaults of an ancestor too', () => {
		const below = ( ancestor: unknown ) =>
			jobFor( {}, { context: { 'demo/twin': ancestor } } ).key;

		expect( below( [] ) ).toBe( below( { attributes: { tone: 'calm' } } ) );
	} );

	it( 'differs by block, values, attributes, mode, context and post', () => {
		const jobs = [
			jobFor( {} ),
			jobFor( {}, { name: 'demo/twin' } ),
			jobFor( { tone: 'loud' } ),
			jobFor( { tone: '' } ),
			jobFor( {}, { attributes: { className: 'a' } } ),
			jobFor(
				{},
				{ attributes: { blockstudio: { disabled: [ 'tone' ] } } }
			),
			jobFor( {}, { attributes: { blockstudio: { example: true } } } ),
			jobFor( {}, { mode: 'preview' } ),
			jobFor( {}, { context: { postId: 2 } } ),
			jobFor( {}, { context: { 'demo/twin': [] } } ),
			jobFor( {}, {}, 2 ),
		];

		expect( new Set( jobs.map( ( job ) => job.key ) ).size ).toBe(
			jobs.length
		);
	} );

	it( 'can leave out a value in a row, and only that', () => {
		const key = ( ...rows: object[] ) =>
			keyIgnoring( jobFor( { rows } ), [
				[ 'rows', 0, 'label' ],
				[ 'rows', 5, 'label' ],
			] );

		expect( key( { label: 'a' } ) ).toBe( key( { label: 'b' } ) );
		expect( key( {}, { label: 'a' } ) ).not.toBe(
			key( {}, { label: 'b' } )
		);
	} );
} );

it( 'the cache forgets what was used least recently, once over budget', () => {
	const cache = new LruCache< number >( 10 );
	cache.set( 'a', 1, 4 );
	cache.set( 'b', 2, 4 );
	cache.set( 'b', 2, 4 );
	cache.get( 'a' );
	cache.set( 'c', 3, 4 );

	expect( [ 'a', 'b', 'c' ].map( ( key ) => cache.get( key ) ) ).toEqual( [
		1,
		undefined,
		3,
	] );
} );
