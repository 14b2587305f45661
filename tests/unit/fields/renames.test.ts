/**
 * The server's half of these cases is tests/php/Fields/RenamesTest.php.
 */
import { expect, test, vi } from 'vitest';
import { withValues } from '../../../src/fields';
import { rowKey } from '../../../src/fields/model/rows';
import { valueAt, withValueAt } from '../../../src/fields/model/values';
import cases from '../../cases/renames.json';

// These rules need neither, and both are slow to import.
vi.mock( '@wordpress/block-editor', () => ( {} ) );
vi.mock( '@wordpress/components', () => ( {} ) );

test.each( Object.entries( cases ) )( '%s', ( _name, example ) => {
	const untouched = structuredClone( example.saved );

	expect( withValues( example.editor, example.saved, {} ) ).toEqual(
		example.renamed
	);
	expect( example.saved ).toEqual( untouched );
} );

test( 'an emptied field does not get its old value back', () => {
	const { editor, saved } = cases[ 'an empty new id gives way' ];
	const edited = withValueAt( editor, saved, [ 'title' ], '' );

	expect( valueAt( editor, saved, [ 'title' ] ) ).toBe( 'A' );
	expect( valueAt( editor, edited, [ 'title' ] ) ).toBe( '' );
} );

test( 'rows keep their keys through the edit that renames them', () => {
	const { editor, saved } = cases[ 'doubled keys in rows' ];
	const before = valueAt( editor, saved, [ 'rows' ] );
	const edited = withValueAt( editor, saved, [ 'rows', 0, 'css' ], 'x' );
	const after = valueAt( editor, edited, [ 'rows' ] );

	expect( valueAt( editor, saved, [ 'rows' ] ) ).toBe( before );
	expect( after.map( rowKey ) ).toEqual( before.map( rowKey ) );
	expect( after[ 1 ] ).toBe( before[ 1 ] );
} );
