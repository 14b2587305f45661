/**
 * Asks for populated options. Controls that want the same, such as one field in many rows, share a request.
 */
import apiFetch from '@wordpress/api-fetch';
import { __, sprintf } from '@wordpress/i18n';
import { isText } from '../model/json';
import { findOption, readOptions, type Option } from './options';
import { fillUrl, stepInto, type PlaceholderValues } from './placeholders';
import type { OptionSource } from './source';

export interface OptionQuery {
	postId: number;
	block: string;
	/** The field's id, after those of the repeaters around it. */
	field: string[];
	values: PlaceholderValues;
}

/** Short, so that a post made in another tab shows when the block is next selected. */
const FRESH_MS = 10_000;
const TIMEOUT_MS = 30_000;
const MOST_CHOSEN = 100;

const answers = new Map< string, Promise< Option[] > >();
const batches = new Map<
	string,
	{ chosen: string[]; answer: Promise< Option[] > }
>();

export function requestList(
	source: OptionSource,
	query: OptionQuery,
	search: string
): Promise< Option[] > {
	return shared( [ query, 'list', search ], () =>
		source.url === undefined
			? askServer( { ...query, search } )
			: askUrl(
					fillUrl( source.url, query.values ) +
						encodeURIComponent( search ),
					source
				)
	);
}

/** The options of saved values that the list does not reach. */
export async function requestChosen(
	query: OptionQuery,
	values: string[]
): Promise< Option[] > {
	const found = values.map( ( value ) =>
		shared( [ query, 'chosen', value ], async () => {
			const option = findOption( await inBatch( query, value ), value );

			return option ? [ option ] : [];
		} )
	);

	return ( await Promise.all( found ) ).flat();
}

function shared(
	question: unknown[],
	ask: () => Promise< Option[] >
): Promise< Option[] > {
	const key = JSON.stringify( question );
	let answer = answers.get( key );

	if ( ! answer ) {
		const forget = () => answers.delete( key );
		answer = ask();
		answers.set( key, answer );
		answer.then( () => setTimeout( forget, FRESH_MS ), forget );
	}

	return answer;
}

function inBatch( query: OptionQuery, value: string ): Promise< Option[] > {
	const key = JSON.stringify( query );
	let batch = batches.get( key );

	if ( ! batch || batch.chosen.length >= MOST_CHOSEN ) {
		const chosen: string[] = [];
		const answer = new Promise( ( go ) => setTimeout( go ) ).then( () => {
			batches.delete( key );

			return askServer( { ...query, chosen } );
		} );
		batch = { chosen, answer };
		batches.set( key, batch );
	}
	batch.chosen.push( value );

	return batch.answer;
}

async function askServer( data: object ): Promise< Option[] > {
	const reply = await apiFetch< { options?: unknown } | null >( {
		path: '/blockstudio/v1/editor/options',
		method: 'POST',
		data,
		signal: AbortSignal.timeout( TIMEOUT_MS ),
	} );

	return asPopulated( reply?.options );
}

/** Not through `apiFetch`, which would hand the user's nonce to another site. */
async function askUrl(
	url: string,
	{ valuePath, labelPath }: OptionSource
): Promise< Option[] > {
	const response = await window.fetch( url, {
		signal: AbortSignal.timeout( TIMEOUT_MS ),
	} );
	const items = response.ok && ( await response.json().catch( () => null ) );

	if ( ! Array.isArray( items ) ) {
		throw new Error(
			sprintf(
				/* translators: 1: a URL, 2: an HTTP status. */
				__( '%1$s gave no JSON list (status %2$d).', 'blockstudio' ),
				url,
				response.status
			)
		);
	}

	return asPopulated(
		items.map( ( item ) => ( {
			value: member( item, valuePath ),
			label: member( item, labelPath ),
		} ) )
	);
}

function member( item: unknown, path?: string | null ): unknown {
	if ( isText( item ) ) {
		return item;
	}

	return path
		? path.split( '.' ).reduce( stepInto, item )
		: Object.values( item ?? {} )[ 0 ];
}

function asPopulated( items: unknown ): Option[] {
	return readOptions( items ).map( ( option ) => ( {
		...option,
		isPopulated: true,
	} ) );
}
