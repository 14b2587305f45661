import apiFetch from '@wordpress/api-fetch';
import { useEffect, useReducer } from '@wordpress/element';
import { ROUTE, type SavedIcon } from './icons';

const MOST_IN_A_REQUEST = 200;

const known = new Map< string, string >();
let batch: { keys: Set< string >; done: Promise< void > } | undefined;

function keyOf( { set, subSet, icon }: SavedIcon ): string {
	return JSON.stringify( { set, subSet, icon } );
}

export function rememberMarkup( icon: SavedIcon, svg: string ): void {
	known.set( keyOf( icon ), svg );
}

/** An icon's SVG: undefined until the server has answered, and '' if it has no such icon. */
export function useMarkup( icon?: SavedIcon ): string | undefined {
	const key = icon ? keyOf( icon ) : '';
	const [ , renderAgain ] = useReducer( ( count: number ) => count + 1, 0 );

	useEffect( () => {
		if ( key && ! known.has( key ) ) {
			load( key ).then( renderAgain );
		}
	}, [ key ] );

	return known.get( key );
}

/** The icons of all rows that appear together share a request. */
function load( key: string ): Promise< void > {
	if ( ! batch || batch.keys.size >= MOST_IN_A_REQUEST ) {
		const keys = new Set< string >();
		const done = new Promise( ( resolve ) => setTimeout( resolve ) ).then(
			() => {
				batch = undefined;
				return request( [ ...keys ] );
			}
		);
		batch = { keys, done };
	}
	batch.keys.add( key );

	return batch.done;
}

/** After a failure the control shows the name alone, and asks again when it next appears. */
async function request( keys: string[] ): Promise< void > {
	const markup = await apiFetch< string[] >( {
		path: ROUTE,
		method: 'POST',
		data: { icons: keys.map( ( key ) => JSON.parse( key ) ) },
	} ).catch( () => [] );

	markup.forEach( ( svg, index ) => known.set( keys[ index ], svg ) );
}
