import { screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import apiFetch from '@wordpress/api-fetch';
import {
	fillUrl,
	placeholderValues,
} from '../../../src/fields/options/placeholders';
import placeholders from '../../cases/placeholders.json';
import { showFields, text } from './support';

vi.mock( '@wordpress/api-fetch', () => ( { default: vi.fn() } ) );

const pair = ( value, label = String( value ) ) => ( { value, label } );
const labels = () =>
	screen.getAllByRole( 'option' ).map( ( option ) => option.textContent );
const sent = () =>
	vi.mocked( apiFetch ).mock.calls.map( ( [ { data } ] ) => data );

/** Answers are shared by field id, so each test has an id of its own. */
function populated( id, keys = {}, source = {} ) {
	return {
		id,
		type: 'select',
		label: id,
		optionSource: { paths: [], ...source },
		...keys,
	};
}

function serve( answer ) {
	vi.mocked( apiFetch ).mockImplementation( async ( { data } ) => ( {
		options: await answer( data ),
	} ) );
}

// jsdom lays nothing out, and the combobox scrolls to its suggestions.
window.HTMLElement.prototype.scrollIntoView = () => {};

beforeEach( () => {
	vi.mocked( apiFetch ).mockReset();
} );

test.each( Object.entries( placeholders ) )(
	'placeholder: %s',
	( _name, { saved, path, value } ) => {
		const fields = [ text( 'x', { default: 'preset' } ) ];

		expect(
			placeholderValues( [ path ], fields, { attributes: saved } )
		).toEqual( { [ path ]: value } );
	}
);

test( 'a value cannot add parameters to a URL', () => {
	expect(
		fillUrl( '/{attributes.a}?in={attributes.b}&q=', {
			a: '../x?y=1',
			b: [ 1, 'a&b' ],
		} )
	).toBe( '/..%2Fx%3Fy%3D1?in=1,a%26b&q=' );
} );

test( 'a second click clears a radio only with allowNull', async () => {
	const { values } = showFields( [
		{ id: 'a', type: 'radio', options: [ 'kept' ] },
		{ id: 'b', type: 'radio', options: [ 'radio' ], allowNull: true },
		{
			id: 'c',
			type: 'radio',
			options: [ 'button' ],
			allowNull: true,
			display: 'buttonGroup',
		},
	] );

	for ( const name of [ 'kept', 'radio', 'button' ] ) {
		await userEvent.click( screen.getByText( name ) );
		await userEvent.click( screen.getByText( name ) );
	}

	expect( values() ).toEqual( {
		a: pair( 'kept' ),
		b: pair( '' ),
		c: pair( '' ),
	} );
} );

test( 'checkboxes keep a choice that is gone until it is unchecked', async () => {
	const { values } = showFields(
		[ { id: 'a', type: 'checkbox', toggle: 'All', options: [ 0, 'b' ] } ],
		{ attributes: { a: [ pair( 'old' ), '0' ] } }
	);

	await userEvent.click( screen.getByLabelText( 'All' ) );
	expect( values().a ).toEqual( [ pair( 'old' ), pair( 0 ), pair( 'b' ) ] );
	await userEvent.click( screen.getByLabelText( 'All' ) );
	expect( values().a ).toEqual( [ pair( 'old' ) ] );
	await userEvent.click(
		screen.getByLabelText( 'old (no longer available)' )
	);
	expect( values().a ).toEqual( [] );
} );

test( 'optionsOnly refuses free text, typed or pasted, and keeps saved tokens', async () => {
	const { values } = showFields(
		[
			{
				id: 'a',
				type: 'token',
				label: 'Tags',
				optionsOnly: true,
				options: [ pair( 2, 'Two' ) ],
			},
		],
		{ attributes: { a: pair( 'old', 'Old' ) } }
	);

	await userEvent.type( screen.getByLabelText( 'Tags' ), 'free{Enter}' );
	await userEvent.clear( screen.getByLabelText( 'Tags' ) );
	await userEvent.paste( 'other,2,' );

	expect( values().a ).toEqual( [ pair( 'old', 'Old' ), pair( 2, 'Two' ) ] );
} );

test( 'a populated colour is saved with its name and slug, and cleared to an empty object', async () => {
	const ink = { value: '#112233', name: 'Ink', slug: 'ink' };
	serve( () => [ { ...ink, label: '#112233' } ] );
	const { values } = showFields( [ populated( 'tint', { type: 'color' } ) ] );

	await userEvent.click(
		await screen.findByRole( 'option', { name: /Ink/ } )
	);
	expect( values().tint ).toEqual( ink );
	await userEvent.click( screen.getByRole( 'button', { name: 'Clear' } ) );
	expect( values().tint ).toEqual( {} );
} );

test( 'rows share one list and one look-up, and only a choice that the server lacks is gone', async () => {
	serve( ( { chosen } ) =>
		chosen ? [ pair( 8, 'Older' ) ] : [ pair( 1, 'Newest' ) ]
	);
	const saved = {
		attributes: {
			rows: [ 1, 8, 9, 8 ].map( ( id ) => ( {
				post: pair( id, 'Saved' ),
			} ) ),
		},
	};
	const view = showFields(
		[
			{
				id: 'rows',
				type: 'repeater',
				attributes: [ populated( 'post' ) ],
			},
		],
		saved
	);
	const shown = () =>
		screen
			.getAllByLabelText( 'post' )
			.map( ( select ) => select.selectedOptions[ 0 ].textContent );

	await waitFor(
		() =>
			expect( shown() ).toEqual( [
				'Newest',
				'Older',
				'Saved (no longer available)',
				'Older',
			] ),
		{ timeout: 10_000 }
	);
	expect( sent().map( ( { field, chosen } ) => [ field, chosen ] ) ).toEqual(
		[
			[ [ 'rows', 'post' ], undefined ],
			[
				[ 'rows', 'post' ],
				[ '8', '9' ],
			],
		]
	);
	expect( view.saved() ).toBe( saved );
} );

test( 'options follow the field that a placeholder names, and a late answer is ignored', async () => {
	let answerFirst;
	serve( ( { values } ) =>
		values.kind === 'a'
			? new Promise( ( resolve ) => ( answerFirst = resolve ) )
			: [ `of ${ values.kind }` ]
	);
	showFields( [
		{
			id: 'kind',
			type: 'radio',
			options: [ 'a', 'b' ],
			default: pair( 'a' ),
		},
		populated(
			'chained',
			{ options: [ 'any' ], default: pair( 'any' ) },
			{ paths: [ 'kind' ], comesFirst: true }
		),
	] );
	await waitFor( () => expect( answerFirst ).toBeDefined() );

	await userEvent.click( screen.getByLabelText( 'b' ) );
	await screen.findByText( 'of b' );
	answerFirst( [ 'of a' ] );
	await userEvent.tab();

	expect( labels() ).toEqual( [ 'of b', 'any' ] );
} );

test( 'a failure keeps the choice, says why, and can be tried again', async () => {
	serve( () => Promise.reject( { message: 'Out of order.' } ) );
	const { container } = showFields( [ populated( 'broken' ) ], {
		attributes: { broken: pair( 1, 'Saved' ) },
	} );

	const retry = await screen.findByRole( 'button', { name: 'Try again' } );
	expect( container ).toHaveTextContent( 'Out of order.' );
	expect( labels() ).toEqual( [ 'Saved' ] );

	serve( () => [ pair( 1, 'Current' ) ] );
	await userEvent.click( retry );
	await screen.findByText( 'Current' );
	expect( container ).not.toHaveTextContent( 'Out of order.' );
} );

test( 'a URL is asked for an empty search too, and an item’s first member is its value', async () => {
	const fetch = vi
		.spyOn( window, 'fetch' )
		.mockImplementation( async ( url ) =>
			Response.json(
				url === '/find?q='
					? [ { code: 'first' } ]
					: [ { code: 'match' }, null ]
			)
		);
	onTestFinished( () => fetch.mockRestore() );
	const { values } = showFields( [
		populated( 'remote', {}, { url: '/find?q=', isSearched: true } ),
	] );

	await userEvent.click( screen.getByRole( 'combobox' ) );
	await screen.findByRole( 'option', { name: 'first' } );
	await userEvent.paste( 'a&b' );
	await userEvent.click(
		await screen.findByRole( 'option', { name: 'match' } )
	);

	expect( values().remote ).toEqual( pair( 'match' ) );
	expect( screen.getByRole( 'combobox' ) ).toHaveValue( 'match' );
	expect( fetch.mock.calls.map( ( [ url ] ) => url ) ).toEqual( [
		'/find?q=',
		'/find?q=a%26b',
	] );
	expect( sent() ).toEqual( [] );
} );
