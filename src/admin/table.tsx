import { Notice } from '@wordpress/components';
import {
	DataViews,
	filterSortAndPaginate,
	type Field,
	type ViewTable,
	type View,
} from '@wordpress/dataviews/wp';
import { useMemo, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import type { Rows } from './use-rows';

const LAYOUTS = { table: {} };

interface Props< Row > {
	source: Rows< Row >;
	fields: Field< Row >[];
	columns: Omit< ViewTable, 'type' >;
	getId: ( row: Row ) => string;
	searchLabel: string;
	/** Shown in place of the table when there are no rows at all. */
	empty: ReactNode;
	header?: ReactNode;
}

/** A searchable, sortable table of all rows of a route. */
export function Table< Row >( {
	source,
	fields,
	columns,
	getId,
	searchLabel,
	empty,
	header,
}: Props< Row > ) {
	const { rows, error, isLoading } = source;
	const [ view, setView ] = useState< View >( {
		type: 'table',
		page: 1,
		perPage: 20,
		...columns,
	} );
	const { data, paginationInfo } = useMemo(
		() => filterSortAndPaginate( rows ?? [], view, fields ),
		[ rows, view, fields ]
	);

	if ( error ) {
		return (
			<Notice
				className="blockstudio-admin__error"
				status="error"
				isDismissible={ false }
			>
				{ sprintf(
					/* translators: %s: An error message. */
					__( 'This list could not be loaded. %s', 'blockstudio' ),
					error
				) }
			</Notice>
		);
	}

	if ( rows?.length === 0 ) {
		return <div className="blockstudio-admin__empty">{ empty }</div>;
	}

	// The props of DataViews branch on the row type, which TypeScript cannot follow for a type parameter.
	return (
		<DataViews< unknown >
			data={ data }
			fields={ fields as Field< unknown >[] }
			view={ view }
			onChangeView={ setView }
			defaultLayouts={ LAYOUTS }
			paginationInfo={ paginationInfo }
			getItemId={ ( row ) => getId( row as Row ) }
			isLoading={ isLoading && ! rows }
			searchLabel={ searchLabel }
			header={ header }
		/>
	);
}

/** The values that occur in a column, as the choices of its filter. */
export function choicesOf( values: string[] ) {
	return [ ...new Set( values ) ]
		.filter( Boolean )
		.sort()
		.map( ( value ) => ( { value, label: value } ) );
}
