/**
 * Refuses the request that would publish or update a post with invalid fields.
 *
 * WordPress's saving lock would stop drafts too, and its `editor.preSavePost` filter
 * misses the panel that saves several things at once. Every way ends in this request.
 */
import apiFetch from '@wordpress/api-fetch';
import { dispatch, select } from '@wordpress/data';
import { asObject } from '../../fields/model/json';
import { editedPost, EDITOR_STORE, type EditedPost } from '../edited-post';
import { closeNotice, describe, openNotice } from './notice';
import { postFindings } from './post-findings';

const PUBLIC_STATUSES: unknown[] = [ 'publish', 'future', 'private' ];

/** These have no drafts, so a hold would leave no way to save. A pattern's fields are often meant to be empty. */
const NEVER_HELD = [
	'wp_block',
	'wp_template',
	'wp_template_part',
	'wp_navigation',
];

interface Store {
	getCurrentPost: () => { status?: string };
	getEntityConfig: (
		kind: string,
		name: string
	) => { baseURL?: string } | undefined;
	editPost: ( edits: object, options: object ) => void;
	closePublishSidebar: () => void;
}

export function holdInvalidPosts(): void {
	apiFetch.use( ( options, next ) => {
		const post = editedPost();
		if ( ! post || ! isSaveOf( post, options ) ) {
			return next( options );
		}

		const [ first ] = goesPublic( options.data )
			? postFindings( post )
			: [];
		if ( ! first ) {
			closeNotice();
			return next( options );
		}

		const message = describe( first );
		returnToDraft();
		// After WordPress has shown its own notice of the failure, which this one replaces.
		setTimeout( () => openNotice( post, isPublic(), message ) );

		return Promise.reject( {
			code: 'blockstudio_invalid_fields',
			message,
		} );
	} );
}

/** Autosaves and previews go to a route below the post's. */
function isSaveOf(
	{ id, type }: EditedPost,
	{ path, method }: { path?: string; method?: string }
): boolean {
	return (
		[ 'PUT', 'POST' ].includes( method ?? '' ) &&
		! NEVER_HELD.includes( type ) &&
		path?.split( '?' )[ 0 ] ===
			`${ read( 'core' ).getEntityConfig( 'postType', type )?.baseURL }/${ id }`
	);
}

function goesPublic( data: unknown ): boolean {
	const { status, content, meta } = asObject( data );

	return status
		? PUBLIC_STATUSES.includes( status )
		: isPublic() && ( content ?? meta ) !== undefined;
}

function isPublic(): boolean {
	return PUBLIC_STATUSES.includes(
		read( EDITOR_STORE ).getCurrentPost().status
	);
}

/** The Publish button has set the status already. Left so, it would hold the next save of the draft as well. */
function returnToDraft(): void {
	const editor = dispatch( EDITOR_STORE ) as unknown as Store;
	const { status } = read( EDITOR_STORE ).getCurrentPost();

	editor.closePublishSidebar();
	if ( ! isPublic() ) {
		editor.editPost(
			{ status: status === 'auto-draft' ? 'draft' : status },
			{ undoIgnore: true }
		);
	}
}

function read( store: string ): Store {
	return select( store ) as unknown as Store;
}
