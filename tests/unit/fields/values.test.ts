import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { dataType, parsePath, withValues } from '../../../src/fields';
import { rowTitle } from '../../../src/fields/field-types/repeater/row-title';
import { formatPath } from '../../../src/fields/model/path';
import { valueAt, withValueAt } from '../../../src/fields/model/values';

// These rules need neither, and both are slow to import.
vi.mock( '@wordpress/block-editor', () => ( {} ) );
vi.mock( '@wordpress/components', () => ( {} ) );

const cells = {
	id: 'cells',
	type: 'repeater',
	default: [ {} ],
	attributes: [ { id: 'text', type: 'text', default: 'D' } ],
};
const fields = [
	{ id: 'constructor', type: 'text' },
	{ id: 'rows', type: 'repeater', attributes: [ cells ] },
];

test.each( [
	[ 'title', [ 'title' ] ],
	[ 'a.b', [ 'a.b' ] ],
	[ 'rows[0].cells[12].text', [ 'rows', 0, 'cells', 12, 'text' ] ],
] )( 'the path %s', ( written, path ) => {
	expect( parsePath( written ) ).toEqual( path );
	expect( formatPath( path ) ).toBe( written );
} );

test( 'the first change saves every field, and keeps what it does not know', () => {
	const saved = {
		name: 'old/name',
		disabled: [ 'gone' ],
		attributes: { gone: 1 },
	};

	expect( withValues( fields, saved, { rows: [] } ) ).toEqual( {
		...saved,
		attributes: { constructor: '', rows: [], gone: 1 },
	} );
} );

test( 'a change inside default rows saves those rows', () => {
	const saved = { attributes: { rows: [ { old: 1 } ] } };
	const path = parsePath( 'rows[0].cells[0].text' );

	expect( valueAt( fields, saved, path ) ).toBe( 'D' );
	expect( withValueAt( fields, saved, path, 'New' ).attributes.rows ).toEqual(
		[ { old: 1, cells: [ { text: 'New' } ] } ]
	);
} );

test( 'in any saved value, what is written can be read back, and only existing rows are written to', () => {
	const saved = fc.oneof(
		fc.jsonValue(),
		fc.record( { attributes: fc.record( { rows: fc.jsonValue() } ) } )
	);

	fc.assert(
		fc.property( saved, fc.nat( 2 ), ( before, index ) => {
			const json = JSON.stringify( before );
			const path = [ 'rows', index, 'cells', 0, 'text' ];
			const after = withValueAt( fields, before, path, 'New' );
			const exists = valueAt( fields, before, path ) !== undefined;

			expect( valueAt( fields, after, path ) ).toBe(
				exists ? 'New' : undefined
			);
			expect( JSON.stringify( before ) ).toBe( json );
		} ),
		{ seed: 7, numRuns: 500 }
	);
} );

test( 'data types follow `multiple`', () => {
	const types = [
		{ type: 'richtext' },
		{ type: 'select' },
		{ type: 'select', multiple: true },
		{ type: 'files' },
	];

	expect( types.map( dataType ) ).toEqual( [
		'string',
		'object',
		'array',
		'number',
	] );
} );

test.each( [
	[ undefined, 'A', 'Repeater element' ],
	[ 'Step {index}', 'A', 'Step 3' ],
	[
		{ id: 'a', prefix: '{index}. ', suffix: '!' },
		'{index} <b>',
		'3. {index} <b>!',
	],
	[ { id: 'a', fallback: 'Untitled' }, false, 'Untitled' ],
	[ { id: 'a' }, { url: '/x', title: 'Link' }, 'Link' ],
	[ { id: 'a', key: 'url' }, { url: '/x', title: 'Link' }, '/x' ],
	[ { id: 'rich' }, 'Fish &amp; <b>chips</b>', 'Fish & chips' ],
] )( 'the row title for %j', ( textMinimized, value, title ) => {
	const repeater = {
		type: 'repeater',
		textMinimized,
		attributes: [ { id: 'rich', type: 'richtext' } ],
	};

	expect( rowTitle( repeater, 2, () => value ) ).toBe( title );
} );
