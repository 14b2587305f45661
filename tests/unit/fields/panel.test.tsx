import { act, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { store as blockEditorStore } from '@wordpress/block-editor';
import { dispatch, select } from '@wordpress/data';
import { addFilter, removeFilter } from '@wordpress/hooks';
import { registerFieldType, unregisterFieldType } from '../../../src/fields';
import { BUILT_IN } from '../../../src/fields/field-types';
import { NAME, showFields, text } from './support';

vi.mock( '@wordpress/api-fetch', () => ( { default: async () => [] } ) );

const options = [
	{ value: 's', label: 'Small' },
	{ value: 0, label: 'None' },
];

function listen( type ) {
	const details = [];
	const listener = ( event ) => details.push( event.detail );
	document.addEventListener( type, listener );
	onTestFinished( () => document.removeEventListener( type, listener ) );

	return details;
}

function register( name, type ) {
	registerFieldType( name, type );
	onTestFinished( () => unregisterFieldType( name ) );
}

test( 'a type without a control shows a notice, and its value survives other edits', async () => {
	const place = { zoom: 3, pins: [] };
	const { values, container } = showFields(
		[ text( 'a' ), { id: 'place', type: 'map' } ],
		{ attributes: { place } }
	);

	await userEvent.type( screen.getByLabelText( 'a' ), 'Hi' );

	expect( values() ).toEqual( { a: 'Hi', place } );
	expect(
		container.querySelector(
			'.blockstudio-fields .blockstudio-fields__field--map[data-id="place"]'
		)
	).toHaveTextContent( 'cannot be edited here' );
} );

test( 'a control that throws spares the others', async () => {
	vi.spyOn( console, 'error' ).mockImplementation( () => {} );
	const swallow = ( event ) => event.preventDefault();
	window.addEventListener( 'error', swallow );
	onTestFinished( () => window.removeEventListener( 'error', swallow ) );
	register( 'test/broken', {
		component: () => {
			throw new Error( 'Boom' );
		},
	} );
	const { values, container } = showFields( [
		{ id: 'b', type: 'test/broken', default: 1 },
		text( 'a' ),
	] );

	await userEvent.type( screen.getByLabelText( 'a' ), 'x' );

	expect( container ).toHaveTextContent( 'Boom' );
	expect( values() ).toEqual( { b: 1, a: 'x' } );
} );

test( 'a number is saved within its limits while the input shows what is typed', async () => {
	const { values } = showFields( [
		{ id: 'n', type: 'number', min: 10, max: 20 },
	] );
	const input = screen.getByLabelText( 'n' );

	await userEvent.type( input, '1' );
	expect( [ input.value, values().n ] ).toEqual( [ '1', '10' ] );
	await userEvent.keyboard( '5' );
	expect( [ input.value, values().n ] ).toEqual( [ '15', '15' ] );
	await userEvent.keyboard( '0' );
	expect( values().n ).toBe( '20' );
	await userEvent.tab();
	expect( input ).toHaveValue( 20 );
} );

test( 'tabbing through a number that is out of range changes nothing', async () => {
	const before = { attributes: { n: '40' } };
	const { saved } = showFields(
		[ { id: 'n', type: 'number', max: 12 } ],
		before
	);

	await userEvent.click( screen.getByLabelText( 'n' ) );
	await userEvent.tab();

	expect( saved() ).toBe( before );
} );

test( 'an unset select shows no option, and saves the type that the option declares', async () => {
	const { values } = showFields( [ { id: 's', type: 'select', options } ] );

	expect( screen.getByLabelText( 's' ) ).toHaveDisplayValue( '— Select —' );
	await userEvent.selectOptions( screen.getByLabelText( 's' ), 'None' );
	expect( values().s ).toEqual( { value: 0, label: 'None' } );
} );

test( 'a select shows a removed choice, and can be cleared and reset', async () => {
	const field = {
		id: 's',
		type: 'select',
		options,
		default: options[ 0 ],
		allowNull: 'Any',
		allowReset: 'Undo it',
	};
	const { values } = showFields( [ field ], {
		attributes: { s: { value: 'xl', label: 'Huge' } },
	} );

	expect( screen.getByLabelText( 's' ) ).toHaveDisplayValue(
		'Huge (no longer available)'
	);
	await userEvent.selectOptions( screen.getByLabelText( 's' ), 'Any' );
	expect( values().s ).toEqual( { value: '', label: '' } );
	await userEvent.click( screen.getByText( 'Undo it' ) );
	expect( values().s ).toEqual( options[ 0 ] );
	expect( screen.queryByText( 'Undo it' ) ).toBeNull();
} );

test( 'an option brings its inner blocks', async () => {
	const innerBlocks = [
		{
			name: NAME,
			attributes: { anchor: 'top', title: 'Hi' },
			innerBlocks: [ { name: NAME }, { name: 'not/registered' } ],
		},
	];
	const { clientId, values } = showFields( [
		{
			id: 's',
			type: 'select',
			options: [ { value: 'two', label: 'Two', innerBlocks } ],
		},
	] );

	await userEvent.selectOptions( screen.getByLabelText( 's' ), 'Two' );

	const [ child ] = select( blockEditorStore ).getBlocks( clientId );
	expect( values().s ).toEqual( { value: 'two', label: 'Two' } );
	expect( child.attributes ).toEqual( {
		anchor: 'top',
		blockstudio: { attributes: { title: 'Hi' } },
	} );
	expect( child.innerBlocks ).toHaveLength( 1 );
} );

test( 'the options filter follows other values', async () => {
	addFilter( 'blockstudio.field.options', 'test', ( own, field, block ) => [
		...own,
		`${ block.name } ${ field.id } ${ block.attributes.blockstudio.attributes?.a }`,
	] );
	onTestFinished( () => removeFilter( 'blockstudio.field.options', 'test' ) );
	showFields( [ text( 'a' ), { id: 's', type: 'select', options } ] );

	await userEvent.type( screen.getByLabelText( 'a' ), 'x' );

	expect( screen.getByText( 'test/fields s x' ) ).toBeInTheDocument();
} );

test( 'every disabled field can be enabled again', async () => {
	const fields = [
		{ id: 'plain', type: 'text' },
		{ id: 'rich', type: 'richtext' },
		{ id: 'on', type: 'toggle', switch: true },
	];
	const { saved, container } = showFields( fields, {
		attributes: { plain: 'Kept' },
		disabled: [ 'plain', 'rich' ],
	} );
	expect( container.querySelector( '[data-id="plain"]' ) ).toHaveAttribute(
		'aria-disabled',
		'true'
	);

	for ( const label of [ 'Enable plain', 'Enable rich', 'Disable on' ] ) {
		await userEvent.click( screen.getByLabelText( label ) );
	}

	expect( saved() ).toEqual( {
		attributes: { plain: 'Kept', rich: '', on: '' },
		disabled: [ 'on' ],
	} );
} );

test( 'conditions look at their own row, or at the block', async () => {
	const when = ( id, context ) => [
		[ { id, context, operator: '==', value: true } ],
	];
	const slots = {
		id: 'slots',
		type: 'repeater',
		textButton: 'Add slot',
		conditions: when( 'open' ),
	};
	const row = [
		{ id: 'open', type: 'toggle' },
		slots,
		text( 'note', { conditions: when( 'open', 'main' ) } ),
	];
	showFields(
		[
			{ id: 'open', type: 'toggle', label: 'Notes' },
			text( 'secret', { hidden: true } ),
			{ id: 'days', type: 'repeater', attributes: row },
		],
		{ attributes: { days: [ { open: true }, { open: false } ] } }
	);
	const days = await screen.findAllByRole( 'listitem' );

	expect(
		days.map( ( day ) => !! within( day ).queryByText( 'Add slot' ) )
	).toEqual( [ true, false ] );
	expect( screen.queryAllByLabelText( /note|secret/ ) ).toHaveLength( 0 );
	await userEvent.click( screen.getByLabelText( 'Notes' ) );
	expect( screen.getAllByLabelText( /note|secret/ ) ).toHaveLength( 2 );
} );

test( 'a group inside a group shows its field, under both prefixes', async () => {
	const group = ( id, child ) => ( {
		id,
		type: 'group',
		title: id,
		attributes: [ child ],
	} );
	const { saved } = showFields( [
		group( 'a', group( 'a_b', text( 'a_b_note' ) ) ),
	] );

	await userEvent.type( await screen.findByLabelText( 'a_b_note' ), 'x' );

	expect( saved().attributes ).toEqual( { a_b_note: 'x' } );
} );

test( 'a change is announced by id, by key and in general', async () => {
	const byId = listen( `blockstudio/${ NAME }/attributes/a/update` );
	const byKey = listen( `blockstudio/${ NAME }/attributes/k/update` );
	const all = listen( 'blockstudio/attributes/update' );
	const loaded = listen( `blockstudio/${ NAME }/loaded` );
	const field = text( 'a', { key: 'k' } );
	const { clientId, saved } = showFields( [
		{
			id: 'rows',
			type: 'repeater',
			default: [ {} ],
			attributes: [ field ],
		},
	] );

	await userEvent.type( await screen.findByLabelText( 'a' ), 'x' );
	all[ 0 ].update();

	expect( [ byId, byKey ] ).toEqual( [ all, all ] );
	expect( all ).toMatchObject( [
		{
			block: { name: NAME, category: 'text' },
			attribute: field,
			attributes: { blockstudio: saved() },
			value: 'x',
			clientId,
			repeaterId: 'rows[0].a',
		},
	] );
	expect( loaded ).toHaveLength( 1 );
} );

test( 'tabs follow their conditions, and announce only a switch', async () => {
	const changes = listen( `blockstudio/${ NAME }/tabs/t/change` );
	const tabs = [
		{
			title: 'Posts only',
			conditions: [
				[ { type: 'postType', operator: '==', value: 'post' } ],
			],
			attributes: [],
		},
		{ title: 'One', attributes: [ text( 'a' ) ] },
		{ title: 'Two', attributes: [ text( 'b' ) ] },
	];
	showFields( [ { id: 't', type: 'tabs', tabs } ], [], { postType: 'page' } );

	await screen.findByLabelText( 'a' );
	expect( screen.queryByText( 'Posts only' ) ).toBeNull();
	expect( changes ).toHaveLength( 0 );
	await userEvent.click( screen.getByText( 'Two' ) );
	expect( await screen.findByLabelText( 'b' ) ).toBeVisible();
	expect( changes ).toHaveLength( 1 );
} );

test( 'rows keep to min and max, and a copy follows its source', async () => {
	const field = {
		id: 'rows',
		type: 'repeater',
		min: 2,
		max: 3,
		textRemove: false,
		attributes: [ text( 'a' ), text( 'b', { default: 'B' } ) ],
	};
	const { values } = showFields( [ field ], {
		attributes: { rows: [ { a: '1' }, { a: '2' } ] },
	} );

	await userEvent.click(
		await screen.findByLabelText( 'Options for row 1' )
	);
	expect( screen.queryByText( 'Remove' ) ).toBeNull();
	await userEvent.click( screen.getByText( 'Duplicate' ) );
	await userEvent.click( screen.getByText( 'Add row' ) );
	expect( values().rows ).toEqual( [ { a: '1' }, { a: '1' }, { a: '2' } ] );

	await userEvent.click( screen.getByLabelText( 'Options for row 2' ) );
	await userEvent.click( screen.getByText( 'Remove' ) );
	await userEvent.click( screen.getByText( 'Add row' ) );
	expect( values().rows ).toEqual( [
		{ a: '1' },
		{ a: '2' },
		{ a: false, b: 'B' },
	] );
} );

test( 'a keystroke in one of 100 rows renders one control', async () => {
	const rendered = [];
	register( 'test/counted', {
		component: ( { value, onChange, path } ) => {
			rendered.push( path.join() );
			return (
				<input
					data-path={ path.join() }
					value={ value }
					onChange={ ( event ) => onChange( event.target.value ) }
				/>
			);
		},
	} );
	const attributes = [ 'a', 'b' ].map( ( id ) => ( {
		id,
		type: 'test/counted',
	} ) );
	const rows = Array.from( { length: 100 }, () => ( { a: '', b: '' } ) );
	let menuRenders = 0;
	const repeater = {
		id: 'rows',
		type: 'repeater',
		attributes,
		// Read once for each row whenever the list of rows renders.
		get min() {
			menuRenders++;
			return 0;
		},
	};
	const { container, values } = showFields( [ repeater ], {
		attributes: { rows },
	} );
	await screen.findAllByText( 'Repeater element' );
	expect( menuRenders ).toBeGreaterThanOrEqual( 100 );
	rendered.length = menuRenders = 0;

	await userEvent.type(
		container.querySelector( '[data-path="rows,41,b"]' ),
		'x'
	);

	expect( values().rows[ 41 ] ).toEqual( { a: '', b: 'x' } );
	expect( rendered ).toEqual( [ 'rows,41,b' ] );
	expect( menuRenders ).toBe( 0 );
} );

test( 'every type shows any saved value, and leaves it alone', async () => {
	const errors = vi.spyOn( console, 'error' );
	const fields = Object.keys( BUILT_IN ).map( ( type ) => ( {
		id: type,
		type,
	} ) );
	fields.push(
		{
			id: 'many',
			type: 'select',
			multiple: true,
			options,
			allowReset: true,
		},
		{ id: 'combo', type: 'select', stylisedUi: true, options },
		{ id: 'gallery', type: 'files', multiple: true, size: true },
		{
			id: 'rows',
			type: 'repeater',
			textMinimized: { id: 'value' },
			attributes: [ text( 'value' ) ],
		}
	);
	const leaf = fc.oneof(
		fc.jsonValue( { maxDepth: 1 } ),
		fc.constantFrom( 's', 0, 7, '7', '' )
	);
	const item = fc.oneof(
		leaf,
		fc.record(
			{ value: leaf, label: leaf, id: leaf },
			{ requiredKeys: [] }
		)
	);
	const { clientId, saved, container } = showFields( fields );

	for ( const value of fc.sample(
		fc.oneof( item, fc.array( item, { maxLength: 3 } ) ),
		{ seed: 7, numRuns: 60 }
	) ) {
		const ids = [ ...fields.map( ( { id } ) => id ), 'gallery__size' ];
		const blockstudio = {
			attributes: Object.fromEntries(
				ids.map( ( id ) => [ id, value ] )
			),
			disabled: value,
		};
		await act( async () =>
			dispatch( blockEditorStore ).updateBlockAttributes( clientId, {
				blockstudio,
			} )
		);

		expect( saved() ).toBe( blockstudio );
		expect( container ).not.toHaveTextContent( 'could not be shown' );
	}
	expect(
		errors.mock.calls.filter( ( [ message ] ) => ! /act\(/.test( message ) )
	).toEqual( [] );
}, 120_000 );
