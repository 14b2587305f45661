import { select, subscribe } from '@wordpress/data';
import { editedPost } from '../edited-post';
import { dispatchEditorEvent, refreshEventOf } from '../events';
import { renderStore } from './editor-store';

type EntitySelector = (
	kind: string,
	name: string,
	id: number | string
) => unknown;

interface CoreSelectors {
	isSavingEntityRecord: EntitySelector;
	isAutosavingEntityRecord: EntitySelector;
	getLastEntitySaveError: EntitySelector;
}

/** Makes the `refresh` event re-render a block type, and sends it for `refreshOn`. */
export function startRefreshing(): void {
	const blocks = Object.entries( window.blockstudioEditorData.blocks );

	for ( const [ name ] of blocks ) {
		document.addEventListener( refreshEventOf( name ), () =>
			renderStore.refresh( name )
		);
	}

	const names = blocks
		.filter( ( [ , { refreshOn } ] ) => refreshOn?.includes( 'save' ) )
		.map( ( [ name ] ) => name );

	if ( names.length > 0 ) {
		afterManualSave( () => names.forEach( sendRefresh ) );
	}
}

function sendRefresh( name: string ): void {
	const canvas = document.querySelector< HTMLIFrameElement >(
		'iframe[name="editor-canvas"]'
	)?.contentDocument;

	dispatchEditorEvent( refreshEventOf( name ) );

	if ( canvas ) {
		dispatchEditorEvent( refreshEventOf( name ), canvas );
	}
}

function afterManualSave( callback: () => void ): void {
	let wasSaving = false;

	subscribe( () => {
		const state = saveState();
		const hasSaved = wasSaving && state === 'idle';
		wasSaving = state === 'saving';

		if ( hasSaved ) {
			callback();
		}
	} );
}

/** Reads the entity's state, as the site editor saves without the post editor's action. */
function saveState(): 'saving' | 'failed' | 'idle' {
	const post = editedPost();
	const core = select( 'core' ) as unknown as CoreSelectors | undefined;

	if ( ! post || ! core ) {
		return 'idle';
	}

	const record = [ 'postType', post.type, post.id ] as const;
	const isSavingPost =
		core.isSavingEntityRecord( ...record ) &&
		! core.isAutosavingEntityRecord( ...record );

	// Meta boxes are saved after the post, and a template may print what they hold.
	if ( isSavingPost || select( 'core/edit-post' )?.isSavingMetaBoxes() ) {
		return 'saving';
	}

	return core.getLastEntitySaveError( ...record ) ? 'failed' : 'idle';
}
