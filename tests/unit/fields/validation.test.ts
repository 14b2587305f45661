/**
 * The server's half of these cases is tests/php/Fields/ValidationTest.php.
 */
import { expect, test, vi } from 'vitest';
import '../../../src/fields';
import { formatPath } from '../../../src/fields/model/path';
import {
	brokenRule,
	findingsOf,
} from '../../../src/fields/validation/findings';
import findings from '../../cases/findings.json';
import rules from '../../cases/rules.json';

// These rules need neither, and both are slow to import.
vi.mock( '@wordpress/block-editor', () => ( {} ) );
vi.mock( '@wordpress/components', () => ( {} ) );

test.each( Object.entries( rules ) )( 'rules: %s', ( _name, example ) => {
	const field = { ...example.written, validation: example };

	expect(
		example.values.map( ( [ value ] ) => [
			value,
			brokenRule( field, value )?.code ?? null,
		] )
	).toEqual( example.values );
} );

test.each( Object.entries( findings ) )( 'fields: %s', ( _name, example ) => {
	// What the server adds to a required text.
	const fields = JSON.parse( JSON.stringify( example.fields ), ( _key, v ) =>
		v?.required
			? {
					...v,
					validation: {
						measure: 'text',
						rules: [ { code: 'required' } ],
					},
				}
			: v
	);
	const block = { fields, conditionGlobals: { userId: '1' } };

	expect(
		findingsOf( block, example.saved ).map( ( { path } ) =>
			formatPath( path )
		)
	).toEqual( example.paths );
} );
