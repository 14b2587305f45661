import { describe, expect, it } from 'vitest';
import { tagsOf } from '../../../src/fields/field-types/html-tag';
import {
	linkToSave,
	readLink,
} from '../../../src/fields/field-types/link/saved-link';
import { fillMessage } from '../../../src/fields/field-types/message/fill';
import { wallClockTime } from '../../../src/fields/model/dates';

describe( 'a message', () => {
	const sources = {
		block: { title: 'Card' },
		attributes: {
			name: '<b>"$&"</b>',
			size: { value: 'l', label: 'Large' },
			off: false,
			code: ' java\nscript:run()',
		},
	};

	it.each( [
		[
			'<em>{block.title}</em> {attributes.size} {attributes.size.label}',
			'<em>Card</em> l Large',
		],
		[
			'{attributes.name}[{attributes.off}]',
			'&lt;b&gt;"$&amp;"&lt;/b&gt;[]',
		],
		[
			'{attributes.other} {block.constructor} {name}',
			'{attributes.other} {block.constructor} {name}',
		],
		[
			'<a href="/{attributes.size}"></a><a href="{attributes.code}"></a>',
			'<a href="/l"></a><a href=""></a>',
		],
		[
			'<i onclick="{attributes.size}"></i><style>{attributes.name}</style>',
			'<i onclick="{attributes.size}"></i><style>{attributes.name}</style>',
		],
	] )( 'fills in %s as text', ( html, expected ) => {
		expect( fillMessage( html, sources ) ).toBe( expected );
	} );
} );

it.each( [
	[ '2030-01-15', '2030-01-15T00:00:00' ],
	[ '2030-01-15 14:30', '2030-01-15T14:30:00' ],
	[ '2030-01-15T23:30:05+09:00', '2030-01-15T23:30:05' ],
	[ '2030-02-30', undefined ],
	[ '2030-01-15T25:00', undefined ],
	[ 'soon', undefined ],
	[ [ {} ], undefined ],
] )( 'reads the date %s', ( saved, expected ) => {
	expect( wallClockTime( saved ) ).toBe( expected );
} );

it.each( [
	[ {}, 'h1 h2 h3 h4 h5 h6' ],
	[
		{ tags: 'all', exclude: [ 'h1', 'h2', 'h3', 'h4', 'h5', 'nav' ] },
		'h6 p span div section article aside main header footer',
	],
	[ { tags: [ 'dt', 'dd' ], exclude: 'dd' }, 'dt' ],
] )( 'offers the tags of %o', ( options, expected ) => {
	expect( tagsOf( { type: 'html-tag', ...options } ).join( ' ' ) ).toBe(
		expected
	);
} );

describe( 'a link', () => {
	it( 'is read from a plain URL, and is none without one', () => {
		expect( readLink( '/a' ) ).toEqual( { url: '/a', title: '' } );
		expect( [ {}, [], '', { url: 1 } ].map( readLink ) ).toEqual(
			Array( 4 ).fill( undefined )
		);
	} );

	it( 'saves a target only while it opens in a new tab', () => {
		const opening = linkToSave( { url: '/a', opensInNewTab: true } );

		expect( opening.target ).toBe( '_blank' );
		expect(
			linkToSave( { ...opening, opensInNewTab: false } )
		).toStrictEqual( { url: '/a', opensInNewTab: false } );
	} );
} );
