import { useMemo } from '@wordpress/element';
import { rowKey, rowsOf } from '../../model/rows';
import type { ControlProps, FieldType } from '../../registry';
import { RowList } from './row-list';

export const repeater: FieldType = {
	component: Repeater,
	dataType: 'array',
	savesOnInsert: ( field ) => rowsOf( field.default ).length > 0,
};

/** Hands on only which rows there are, so that a change inside a row renders no other. */
function Repeater( { field, value, path }: ControlProps ) {
	const order = JSON.stringify( rowsOf( value ).map( rowKey ) );
	const keys = useMemo< number[] >( () => JSON.parse( order ), [ order ] );

	return <RowList field={ field } path={ path } keys={ keys } />;
}
