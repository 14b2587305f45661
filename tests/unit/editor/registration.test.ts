import {
	createBlock,
	getBlockType,
	parse,
	serialize,
	switchToBlockType,
	unstable__bootstrapServerSideBlockDefinitions as bootstrap,
} from '@wordpress/blocks';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { allowedByAll } from '../../../src/editor/canvas/allowed-blocks';
import { toBlockTemplate } from '../../../src/editor/canvas/block-template';
import { reportMistake } from '../../../src/editor/mistakes';
import { transformsOf } from '../../../src/editor/registration/transforms';
import type { TransformDeclaration } from '../../../src/editor/server-data';
import { CARD_FIELDS, defineBlocks } from './support';

vi.mock( '../../../src/editor/mistakes' );

beforeAll( async () => {
	defineBlocks( {
		'demo/card': { fields: CARD_FIELDS, inTheme: true },
		'demo/numeric': { fields: [ { id: 'tone', type: 'number' } ] },
		'demo/teaser': {
			fields: [ { id: 'title', type: 'text' } ],
			transforms: {
				from: [ { type: 'block', blocks: [ 'demo/card' ] } ],
			},
		},
	} );
	const { registerBlocks } =
		await import( '../../../src/editor/registration/register' );

	for ( const name of Object.keys( window.blockstudioEditorData.blocks ) ) {
		const attributes = {
			blockstudio: { type: 'object', default: [] },
			className: { type: 'string' },
		};
		bootstrap( { [ name ]: { title: name, attributes } } );
	}
	registerBlocks();
}, 120_000 );

describe( 'saved content', () => {
	it.each( [
		'<!-- wp:demo/card /-->',
		'<!-- wp:demo/card {"blockstudio":{"name":"x","attributes":{"gone":1},"disabled":["title"]}} /-->',
		'<!-- wp:demo/card -->\n<!-- wp:demo/teaser /-->\n<!-- /wp:demo/card -->',
	] )( 'comes back as it was: %s', ( content ) => {
		expect( serialize( parse( content ) ) ).toBe( content );
	} );

	it( 'keeps values from the top level of the comment', () => {
		const [ block ] = parse(
			'<!-- wp:demo/card {"title":"Hi","className":"a","other":1} /-->'
		);

		expect( block.attributes ).toEqual( {
			blockstudio: { attributes: { title: 'Hi' } },
			className: 'a',
		} );
	} );

	it( 'ignores such values beside saved ones', () => {
		const [ block ] = parse(
			'<!-- wp:demo/card {"title":"Copy","blockstudio":{"attributes":{"tone":"loud"}}} /-->'
		);

		expect( block.attributes.blockstudio ).toEqual( {
			attributes: { tone: 'loud' },
		} );
	} );

	it( 'is valid with HTML of its own, and keeps its values and children', () => {
		const blocks = parse(
			'<!-- wp:demo/card {"title":"Hi"} --><div class="old">Old<!-- wp:demo/teaser /--></div><!-- /wp:demo/card -->',
			{ __unstableSkipMigrationLogs: true }
		);

		expect( blocks[ 0 ].isValid ).toBe( true );
		expect( serialize( blocks ) ).toBe(
			'<!-- wp:demo/card {"blockstudio":{"attributes":{"title":"Hi"}}} -->\n<!-- wp:demo/teaser /-->\n<!-- /wp:demo/card -->'
		);
	} );
} );

it( 'a template’s field values are laid over the defaults at every depth', () => {
	const card = [ 'demo/card', { title: 'Deep', className: 'a' } ];
	const [ group, bare ] = toBlockTemplate( [
		[ 'core/group', [], [ card ] ],
		'demo/card',
		null,
	] );

	expect( group[ 2 ]![ 0 ][ 1 ] ).toMatchObject( {
		className: 'a',
		blockstudio: { attributes: { title: 'Deep', tone: 'calm' } },
	} );
	expect( bare ).toEqual( [ 'demo/card', {}, undefined ] );
} );

describe( 'allowed blocks', () => {
	const types = [
		{ name: 'core/quote', category: 'text' },
		{ name: 'demo/card', category: 'design' },
		{ name: 'demo/teaser', category: 'text' },
		{ name: 'demonstration/x' },
	];

	it.each( [
		[ [ [ 'demo/*' ] ], [ 'demo/card', 'demo/teaser' ] ],
		[
			[ [ 'category:text', 'core/quote' ] ],
			[ 'core/quote', 'demo/teaser' ],
		],
		[ [ [ '@theme', 'late/block' ] ], [ 'demo/card', 'late/block' ] ],
		[ [ [ 'demo/*' ], undefined, [ 'category:text' ] ], [ 'demo/teaser' ] ],
		[ [ [ 'none/*' ] ], [] ],
		[ [ undefined, false ], undefined ],
	] )( '%j are %j', ( lists, names ) => {
		expect( allowedByAll( lists, types ) ).toEqual( names );
	} );
} );

describe( 'transforms', () => {
	function transformOf( declaration: TransformDeclaration ) {
		window.blockstudioEditorData.blocks[ 'demo/card' ].transforms = {
			from: [ declaration ],
		};

		return transformsOf( 'demo/card' )[ 0 ];
	}

	it( 'keep values, attributes and children', () => {
		const attributes = {
			className: 'a',
			blockstudio: { attributes: { title: 'Hi', tone: 'loud' } },
		};
		const card = createBlock( 'demo/card', attributes, [
			createBlock( 'demo/numeric' ),
		] );

		expect( getBlockType( 'demo/teaser' )?.transforms?.from ).toHaveLength(
			1
		);
		expect( switchToBlockType( card, 'demo/teaser' ) ).toMatchObject( [
			{ attributes, innerBlocks: [ { name: 'demo/numeric' } ] },
		] );
	} );

	it( 'leave out a source whose shared field holds another kind of value', () => {
		expect(
			transformOf( {
				type: 'block',
				blocks: [ 'demo/numeric', 'demo/teaser', 'core/paragraph' ],
			} )
		).toHaveProperty( 'blocks', [ 'demo/teaser', 'core/paragraph' ] );
	} );

	it( 'read a pattern’s flags, but not one that would make it remember', () => {
		expect(
			transformOf( { type: 'enter', regExp: '/^a\\/b$/gi' } )
		).toHaveProperty( 'regExp', /^a\/b$/i );
	} );

	it.each( [
		[ '???', '???' ],
		[ '/^::$/', '::' ],
		[ '/^\\?{3}$/', '???' ],
		[ '/^\\$/', '$' ],
	] )( 'take %s as the prefix %s', ( regExp, prefix ) => {
		expect( transformOf( { type: 'prefix', regExp } ) ).toHaveProperty(
			'prefix',
			prefix
		);
	} );

	it.each( [
		[ 'enter', '/(/' ],
		[ 'prefix', '/^a+$/' ],
	] as const )( 'report the unusable %s pattern %s', ( type, regExp ) => {
		expect( transformOf( { type, regExp } ) ).toBeUndefined();
		expect( reportMistake ).toHaveBeenLastCalledWith(
			'demo/card',
			expect.stringContaining( regExp )
		);
	} );
} );
