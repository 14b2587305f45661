import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';
import { addQueryArgs } from '@wordpress/url';

export interface Attachment {
	id: number;
	title: { rendered: string };
	source_url: string;
	mime_type: string;
	media_details?: { sizes?: Record< string, { source_url: string } > };
}

/** By id. Null is an attachment that is gone, or that this user may not see. One still loading has no entry. */
export type Attachments = Map< number, Attachment | null >;

const PAGE_SIZE = 100;

/** The last answer for each id, so that a panel that opens again shows its files at once. */
const known: Attachments = new Map();

/** The ids that fields have asked for in this tick. A repeater's rows share one request. */
let batch: { ids: Set< number >; loaded: Promise< unknown > } | undefined;

export function useAttachments( ids: number[] ): Attachments {
	const [ , setLoadedIds ] = useState( '' );
	const wanted = [ ...ids ].sort().join();

	useEffect( () => {
		if ( wanted ) {
			void load( wanted.split( ',' ).map( Number ) ).then( () =>
				setLoadedIds( wanted )
			);
		}
	}, [ wanted ] );

	return new Map( [ ...known ].filter( ( [ id ] ) => ids.includes( id ) ) );
}

function load( ids: number[] ): Promise< unknown > {
	if ( ! batch ) {
		const queued = new Set< number >();
		const loaded = Promise.resolve().then( () => {
			batch = undefined;
			return fetchAll( [ ...queued ] );
		} );
		batch = { ids: queued, loaded };
	}
	for ( const id of ids ) {
		batch.ids.add( id );
	}

	return batch.loaded;
}

async function fetchAll( ids: number[] ): Promise< void > {
	for ( let start = 0; start < ids.length; start += PAGE_SIZE ) {
		const page = ids.slice( start, start + PAGE_SIZE );
		// After a failed request the cards keep what they show, and still work.
		const found = await fetchPage( page ).catch( () => undefined );

		for ( const id of found ? page : [] ) {
			known.set( id, found?.find( ( file ) => file.id === id ) ?? null );
		}
	}
}

function fetchPage( ids: number[] ): Promise< Attachment[] > {
	return apiFetch< Attachment[] >( {
		path: addQueryArgs( '/wp/v2/media', {
			include: ids.join(),
			per_page: PAGE_SIZE,
			_fields: 'id,title,source_url,mime_type,media_details',
		} ),
	} );
}
