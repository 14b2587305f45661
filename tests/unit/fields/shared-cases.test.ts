/**
 * The editor's half of tests/cases. The server's half is tests/php/Fields/SharedCasesTest.php.
 */
import { describe, expect, test, vi } from 'vitest';
import { conditionsHold, readValues, savedOnInsert } from '../../../src/fields';
import { fileIds } from '../../../src/fields/field-types/files/file-ids';
import { rowsOf } from '../../../src/fields/model/rows';
import {
	chosenOptions,
	readOptions,
} from '../../../src/fields/options/options';
import choices from '../../cases/choices.json';
import files from '../../cases/file-ids.json';
import operators from '../../cases/operators.json';
import rows from '../../cases/rows.json';
import startingValues from '../../cases/starting-values.json';

// These rules need neither, and both are slow to import.
vi.mock( '@wordpress/block-editor', () => ( {} ) );
vi.mock( '@wordpress/components', () => ( {} ) );

test.each( Object.entries( choices.cases ) )(
	'choices: %s',
	( _name, { saved, values } ) => {
		const chosen = chosenOptions( readOptions( choices.options ), saved );

		expect(
			chosen
				.filter( ( { isGone } ) => ! isGone )
				.map( ( { value } ) => value )
		).toEqual( values );
	}
);

test.each( Object.entries( rows ) )( 'rows: %s', ( _name, example ) => {
	expect( rowsOf( example.saved ) ).toEqual( example.rows );
} );

test.each( Object.entries( files ) )(
	'files: %s',
	( _name, { saved, ids } ) => {
		expect( fileIds( { type: 'files', multiple: true }, saved ) ).toEqual(
			ids
		);
	}
);

test.each( Object.entries( startingValues ) )(
	'starting values: %s',
	( _name, example ) => {
		expect( readValues( example.editor, [] ) ).toEqual( example.start );
		expect( savedOnInsert( example.editor ) ).toEqual(
			example.savedOnInsert ? { attributes: example.start } : undefined
		);
	}
);

describe( 'conditions', () => {
	test.each( operators )(
		'$saved $operator $value is $holds',
		( { saved, operator, value, holds } ) => {
			expect(
				conditionsHold(
					[ [ { id: 'x', operator, value } ] ],
					{},
					() => saved
				)
			).toBe( holds );
		}
	);

	const globals = { postType: 'page', postId: '7', isShop: '' };
	const yes = { type: 'postId', operator: '==', value: 7 };
	const no = { type: 'postType', operator: '==', value: 'post' };

	test.each( [
		[ 'no conditions', undefined, true ],
		[ 'all rules of a list count', [ [ yes, no ] ], false ],
		[ 'any list will do', [ [ no ], [ yes ] ], true ],
		[
			'a false global is compared',
			[ [ { type: 'isShop', operator: '==', value: true } ] ],
			false,
		],
		[
			'an unknown global is passed over',
			[ [ { ...no, type: 'constructor' } ] ],
			true,
		],
		[
			'so is a rule without an operator',
			[ [ { ...no, operator: undefined }, null ] ],
			true,
		],
	] )( '%s', ( _name, conditions, holds ) => {
		expect( conditionsHold( conditions, globals ) ).toBe( holds );
	} );
} );
