/**
 * The notice of a held post. It names the first invalid field, moves on as fields are put right, and leaves with the last.
 */
import { getBlockType } from '@wordpress/blocks';
import { debounce } from '@wordpress/compose';
import { dispatch, select, subscribe } from '@wordpress/data';
import { __, _n, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { labelOf } from '../../fields/controls/control-props';
import { revealField } from '../../fields/validation/reveal';
import { editedPost, EDITOR_STORE, type EditedPost } from '../edited-post';
import { postFindings, type BlockFinding } from './post-findings';

const ID = 'blockstudio-invalid-fields';
const REFRESH_MS = 300;

interface Actions {
	switchEditorMode: ( mode: string ) => void;
	clearSelectedBlock: () => void;
	selectBlock: ( clientId: string, initialPosition: null ) => void;
	enableComplementaryArea: ( scope: string, area: string ) => void;
}

let stopFollowing: ( () => void ) | undefined;

export function describe( { name, field, path, rule }: BlockFinding ): string {
	const rows = path
		.filter( ( step ) => typeof step === 'number' )
		.map( ( index ) =>
			/* translators: %d: the number of a repeater's row. */
			sprintf( __( 'row %d', 'blockstudio' ), index + 1 )
		);

	return sprintf(
		/* translators: 1: a field's label, 2: a block's title, and the row if there is one, 3: what is wrong. */
		__( '“%1$s” in %2$s: %3$s', 'blockstudio' ),
		labelOf( field ),
		[ getBlockType( name )?.title ?? name, ...rows ].join( ', ' ),
		rule.message
	);
}

/** `failure` is the message that WordPress was given, and has put into a notice of its own. */
export function openNotice(
	post: EditedPost,
	isUpdate: boolean,
	failure: string
): void {
	closeNotice();
	notices()
		.filter( ( { content } ) => content.includes( failure ) )
		.forEach( ( { id } ) => dispatch( noticesStore ).removeNotice( id ) );
	show( post, textOf( postFindings( post ), isUpdate ), true );

	const refresh = debounce( () => {
		const shown = notices().find( ( { id } ) => id === ID );
		const isCurrent = shown && editedPost()?.id === post.id;
		const text = textOf( isCurrent ? postFindings( post ) : [], isUpdate );
		if ( text !== shown?.content ) {
			show( post, text, false );
		}
	}, REFRESH_MS );
	const unsubscribe = subscribe( refresh );

	stopFollowing = () => {
		unsubscribe();
		refresh.cancel();
	};
}

export function closeNotice(): void {
	stopFollowing?.();
	stopFollowing = undefined;
	dispatch( noticesStore ).removeNotice( ID );
}

function show( post: EditedPost, text: string, speak: boolean ): void {
	if ( text === '' ) {
		closeNotice();
		return;
	}

	const label = __( 'Go to the field', 'blockstudio' );
	dispatch( noticesStore ).createErrorNotice( text, {
		id: ID,
		speak,
		actions: [ { label, onClick: () => goTo( post ) } ],
	} );
}

function textOf( [ first, ...others ]: BlockFinding[], isUpdate: boolean ) {
	if ( ! first ) {
		return '';
	}

	const opening = isUpdate
		? __( 'Not updated yet.', 'blockstudio' )
		: __( 'Not published yet. You can still save a draft.', 'blockstudio' );
	const more = sprintf(
		/* translators: %d: a number of fields. */
		_n(
			'%d more field needs attention.',
			'%d more fields need attention.',
			others.length,
			'blockstudio'
		),
		others.length
	);

	return [ opening, describe( first ), others.length ? more : '' ]
		.join( ' ' )
		.trim();
}

function goTo( post: EditedPost ): void {
	const [ finding ] = postFindings( post );
	const editor = select( EDITOR_STORE ) as unknown as {
		getEditorMode: () => string;
	};
	if ( ! finding ) {
		return;
	}
	if ( editor.getEditorMode() !== 'visual' ) {
		actions( EDITOR_STORE ).switchEditorMode( 'visual' );
	}

	// Only a fresh selection puts the inspector back on its first tab, which holds the fields.
	actions( 'core/block-editor' ).clearSelectedBlock();
	setTimeout( () => {
		actions( 'core/block-editor' ).selectBlock( finding.clientId, null );
		actions( 'core/interface' ).enableComplementaryArea(
			'core',
			'edit-post/block'
		);
		revealField( finding );
	} );
}

function notices() {
	return select( noticesStore ).getNotices();
}

function actions( store: string ): Actions {
	return dispatch( store ) as unknown as Actions;
}
