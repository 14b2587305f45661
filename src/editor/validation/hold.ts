/**
 * Refuses to publish or update a post with invalid fields.
 *
 * WordPress's saving lock would stop drafts too, so the save itself is refused: through
 * `editor.preSavePost`, and as a request for the panel that saves several things at once, which passes that filter by.
 */
import apiFetch from '@wordpress/api-fetch';
import { dispatch, select } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';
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
	addFilter(
		'editor.preSavePost',
		'blockstudio/validation',
		( edits: unknown, options?: { isAutosave?: boolean } ) => {
			if ( ! options?.isAutosave ) {
				refuseIfInvalid( editedPost(), edits );
			}

			return edits;
		}
	);

	apiFetch.use( ( options, next ) => {
		const post = editedPost();
		try {
			if ( post && isSaveOf( post, options ) ) {
				refuseIfInvalid( post, options.data );
			}
		} catch ( refusal ) {
			return Promise.reject( refusal );
		}

		return next( options );
	} );
}

function refuseIfInvalid( post: EditedPost | undefined, edits: unknown ): void {
	const isChecked =
		post && ! NEVER_HELD.includes( post.type ) && goesPublic( edits );
	const [ first ] = isChecked ? postFindings( post ) : [];
	if ( ! post || ! first ) {
		closeNotice();
		return;
	}

	const message = describe( first );
	returnToDraft();
	// After WordPress has shown its own notice of the failure, which this one replaces.
	setTimeout( () => openNotice( post, isPublic(), message ) );

	throw new Error( message );
}

/** Autosaves and previews go to a route below the post's. */
function isSaveOf(
	{ id, type }: EditedPost,
	{ path, method }: { path?: string; method?: string }
): boolean {
	return (
		[ 'PUT', 'POST' ].includes( method ?? '' ) &&
		path?.split( '?' )[ 0 ] ===
			`${ read( 'core' ).getEntityConfig( 'postType', type )?.baseURL }/${ id }`
	);
}

function goesPublic( data: unknown ): boolean {
	const { status } = asObject( data );

	return status ? PUBLIC_STATUSES.includes( status ) : isPublic();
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
