import { act, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import apiFetch from '@wordpress/api-fetch';
import { store as blockEditorStore } from '@wordpress/block-editor';
import { dispatch } from '@wordpress/data';
import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
// Loaded ahead, so that no test waits for a lazy import.
import '../../../src/fields/field-types/classes/classes-control';
import '../../../src/fields/field-types/code/code-editor';
import '../../../src/fields/field-types/icon/icon-control';
import '../../../src/fields/field-types/wysiwyg/visual-editor';
import { showFields } from './support';

const server = vi.fn();
const SETS = [ { name: 'octicons', label: 'Octicons', subSets: [] } ];
const field = ( type, keys = {} ) => ( {
	id: type,
	type,
	label: type,
	...keys,
} );

// CodeMirror measures its text, which jsdom does not lay out.
Range.prototype.getClientRects ??= () => [];

beforeEach( () => {
	server
		.mockReset()
		.mockImplementation( async ( { data } ) =>
			data
				? data.icons.map( () => '<svg class="drawn"></svg>' )
				: { names: [], problems: [] }
		);
	apiFetch.setFetchHandler( server );
} );

test( 'any saved JSON shows without a crash, and is left as it is', async () => {
	const fields = [ 'code', 'wysiwyg', 'icon', 'classes' ].map( ( type ) =>
		field( type )
	);
	const { clientId, container, saved } = showFields( fields );
	const controls = () =>
		container.querySelectorAll(
			'.cm-editor, .tiptap, .blockstudio-icon, .blockstudio-classes'
		);
	await waitFor( () => expect( controls() ).toHaveLength( 4 ), {
		timeout: 10_000,
	} );

	const json = fc.jsonValue( { maxDepth: 2 } );
	const values = fc.sample(
		fc.oneof( json, fc.record( { set: json, subSet: json, icon: json } ) ),
		{ seed: 4, numRuns: 40 }
	);
	for ( const value of values ) {
		const blockstudio = {
			attributes: Object.fromEntries(
				fields.map( ( { id } ) => [ id, value ] )
			),
		};
		await act( () =>
			dispatch( blockEditorStore ).updateBlockAttributes( clientId, {
				blockstudio,
			} )
		);

		expect( controls() ).toHaveLength( 4 );
		expect( saved() ).toBe( blockstudio );
	}
}, 30_000 );

test( 'classes are pasted, kept once each, and removed', async () => {
	const { values } = showFields( [ field( 'classes' ) ], {
		attributes: { classes: 'card-a\twide' },
	} );
	await userEvent.click( await screen.findByRole( 'combobox' ) );

	await userEvent.paste( 'card-b wide last' );
	expect( values().classes ).toBe( 'card-a wide card-b last' );

	await userEvent.keyboard( '{Backspace}' );
	await userEvent.click( screen.getByLabelText( 'Remove wide' ) );
	expect( values().classes ).toBe( 'card-a card-b' );
} );

test( 'icons that appear together share one request', async () => {
	const ids = [ 'one', 'two', 'three' ];
	const { container } = showFields(
		ids.map( ( id ) =>
			field( 'icon', { id, default: { set: 'octicons', icon: id } } )
		)
	);

	await waitFor( () =>
		expect( container.querySelectorAll( '.drawn' ) ).toHaveLength( 3 )
	);
	expect(
		server.mock.calls.filter( ( [ { data } ] ) =>
			data?.icons.some( ( { icon } ) => ids.includes( icon ) )
		)
	).toHaveLength( 1 );
} );

test( 'the picker says when icons do not load, and tries again', async () => {
	server
		.mockRejectedValueOnce( { message: 'Offline.' } )
		.mockResolvedValueOnce( {
			total: 1,
			icons: [ { name: 'bell', svg: '<svg></svg>' } ],
		} );
	const { values } = showFields( [ field( 'icon', { sets: SETS } ) ] );

	await userEvent.click( await screen.findByText( 'Select icon' ) );
	await userEvent.click(
		await screen.findByText( 'Try again', {
			selector: '.components-notice button',
		} )
	);
	await userEvent.click( await screen.findByLabelText( 'bell' ) );
	expect( values().icon ).toStrictEqual( { set: 'octicons', icon: 'bell' } );

	await userEvent.click( screen.getByLabelText( 'Remove icon' ) );
	expect( values().icon ).toBe( '' );
} );
