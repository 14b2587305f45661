import apiFetch from '@wordpress/api-fetch';
import { useCallback, useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

const ROUTES = '/blockstudio/v1/admin/';

interface State< Row > {
	/** Undefined until the first answer. */
	rows?: Row[];
	isLoading: boolean;
	error?: string;
}

export interface Rows< Row > extends State< Row > {
	reload: () => void;
	/** Deletes something below the route, which answers with the rows that remain. */
	remove: ( part: string ) => void;
}

function messageOf( error: unknown ): string {
	const message = ( error as { message?: unknown } | null )?.message;
	if ( typeof message !== 'string' ) {
		return __( 'The server gave no answer.', 'blockstudio' );
	}

	// WordPress words a fatal error in HTML.
	return message.startsWith( '<p>' )
		? ( new DOMParser()
				.parseFromString( message, 'text/html' )
				.querySelector( 'p' )?.textContent ?? message )
		: message;
}

/** Loads the rows of one admin route. Of overlapping requests, the last one counts. */
export function useRows< Row >( route: string ): Rows< Row > {
	const [ state, setState ] = useState< State< Row > >( { isLoading: true } );
	const latest = useRef( 0 );

	const request = useCallback( async ( method: string, path: string ) => {
		const id = ++latest.current;
		let outcome: Partial< State< Row > >;

		setState( ( { rows } ) => ( { rows, isLoading: true } ) );
		try {
			outcome = {
				rows: await apiFetch< Row[] >( {
					method,
					path: ROUTES + path,
				} ),
			};
		} catch ( error ) {
			outcome = { error: messageOf( error ) };
		}

		if ( id === latest.current ) {
			setState( ( { rows } ) => ( {
				rows,
				...outcome,
				isLoading: false,
			} ) );
		}
	}, [] );

	const reload = useCallback(
		() => void request( 'GET', route ),
		[ request, route ]
	);
	useEffect( reload, [ reload ] );

	return {
		...state,
		reload,
		remove: ( part ) => void request( 'DELETE', `${ route }/${ part }` ),
	};
}
