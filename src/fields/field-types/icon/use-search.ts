import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';
import { addQueryArgs } from '@wordpress/url';
import { asObject, asText } from '../../model/json';
import { ROUTE, type Place } from './icons';

export interface FoundIcon {
	name: string;
	svg: string;
}

interface Found {
	icons: FoundIcon[];
	total?: number;
	error?: string;
}

/** The icons that match, a page at a time. For another search, mount it anew. */
export function useSearch( { set, subSet }: Place, search: string ) {
	const [ found, setFound ] = useState< Found >( { icons: [] } );
	const [ isLoading, setIsLoading ] = useState( true );
	const offset = found.icons.length;

	useEffect( () => {
		if ( ! isLoading ) {
			return;
		}

		const request = new AbortController();
		apiFetch< Found >( {
			path: addQueryArgs( ROUTE, { set, subSet, search, offset } ),
			signal: request.signal,
		} )
			.catch( ( error ): Found => ( {
				icons: [],
				error: asText( asObject( error ).message ),
			} ) )
			.then( ( page ) => {
				if ( ! request.signal.aborted ) {
					setFound( ( { icons } ) => ( {
						...page,
						icons: [ ...icons, ...page.icons ],
					} ) );
					setIsLoading( false );
				}
			} );

		return () => request.abort();
	}, [ isLoading, set, subSet, search, offset ] );

	return {
		...found,
		isLoading,
		hasMore: offset < ( found.total ?? 0 ),
		load: () => setIsLoading( true ),
	};
}
