import { act, screen } from '@testing-library/react';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { memo } from '@wordpress/element';
import { startUserTypes } from '../../../src/fields';
import { NAME, showFields } from './support';

window.blockstudio = { other: 'kept' };
startUserTypes( {
	'acme/point': { dataType: 'object', holdsValue: true },
	'acme/hint': { dataType: 'string', holdsValue: false },
} );

const { registerFieldType, unregisterFieldType } = window.blockstudio;
const POINT = { id: 'at', type: 'acme/point', default: { x: 0 }, zoom: 3 };

/** Registers a control, and gives a function that tells its latest props. */
function spyOnControl( name ) {
	const component = vi.fn( () => 'The control' );
	act( () => void registerFieldType( name, { component } ) );

	return () => component.mock.lastCall[ 0 ];
}

afterEach( () =>
	act( () => [ 'acme/point', 'acme/hint' ].forEach( unregisterFieldType ) )
);

describe( 'a site’s own field type', () => {
	it( 'is accepted once, with a valid name and component', () => {
		const component = memo( () => null );

		for ( const name of [ 'text', 'Acme/A', 'custom/a', 'acme/', null ] ) {
			expect( registerFieldType( name, { component } ) ).toBe( false );
		}
		for ( const settings of [ undefined, {}, { component: <p /> } ] ) {
			expect( registerFieldType( 'acme/point', settings ) ).toBe( false );
		}
		expect( registerFieldType( 'acme/point', { component } ) ).toBe( true );
		expect( registerFieldType( 'acme/point', { component } ) ).toBe(
			false
		);
		expect( unregisterFieldType( 'text' ) ).toBe( false );
		expect( window.blockstudio.other ).toBe( 'kept' );
	} );

	it( 'shows a notice while it has no control, and keeps the value', () => {
		const { values } = showFields( [ POINT ], { attributes: { at: 7 } } );
		expect( screen.getByText( /The value is kept/ ) ).toBeVisible();

		spyOnControl( 'acme/point' );
		expect( screen.getByText( 'The control' ) ).toBeVisible();

		act( () => void unregisterFieldType( 'acme/point' ) );
		expect( screen.getByText( /The value is kept/ ) ).toBeVisible();
		expect( values() ).toEqual( { at: 7 } );
	} );

	it( 'gets its keys, its value and its block', () => {
		const props = spyOnControl( 'acme/point' );
		const field = { ...POINT, key: 'k', value: 'not this' };
		const { clientId } = showFields( [ field ], { disabled: [ 'at' ] } );

		expect( props() ).toMatchObject( {
			...{ id: 'at', type: 'acme/point', zoom: 3, field, clientId },
			value: { x: 0 },
			defaultValue: { x: 0 },
			attributes: { blockstudio: { disabled: [ 'at' ] } },
			block: { name: NAME, category: 'text' },
			inRepeater: false,
			repeaterId: false,
			disabled: true,
		} );
	} );

	it( 'edits its own row', async () => {
		const props = spyOnControl( 'acme/point' );
		const { values } = showFields(
			[ { id: 'rows', type: 'repeater', attributes: [ POINT ] } ],
			{ attributes: { rows: [ { at: 1 }, { at: 2 } ] } }
		);
		await screen.findAllByText( 'The control' );

		expect( props() ).toMatchObject( {
			inRepeater: true,
			repeaterId: 'rows[1].at',
		} );
		act( () => props().onChange( { x: 5 } ) );
		expect( values().rows ).toEqual( [ { at: 1 }, { at: { x: 5 } } ] );
	} );

	it( 'saves nothing if it has no value', () => {
		const point = spyOnControl( 'acme/point' );
		const hint = spyOnControl( 'acme/hint' );
		const { values } = showFields( [
			POINT,
			{ id: 'tip', type: 'acme/hint' },
		] );

		act( () => point().onChange( 1 ) );
		act( () => hint().onChange( 2 ) );
		expect( values() ).toEqual( { at: 1 } );
	} );
} );
