import { store as blocksStore } from '@wordpress/blocks';
import { dispatch, subscribe } from '@wordpress/data';
import { conditionsHold } from '../../fields';
import { definitionOf } from '../definitions';
import { conditionGlobalsFor, editedPost } from '../edited-post';

/** Whether the block's conditions hold for the post that is being edited. */
export function isOffered( name: string ): boolean {
	return conditionsHold(
		definitionOf( name )?.conditions,
		conditionGlobalsFor( editedPost() )
	);
}

/** Keeps the offer right while the site editor moves from post to post. */
export function followEditedPost(): void {
	const conditional = Object.keys(
		window.blockstudioEditorData.blocks
	).filter( ( name ) => definitionOf( name )?.conditions?.length );

	if ( conditional.length === 0 ) {
		return;
	}

	const currentOffer = () => conditional.filter( isOffered ).join();
	let offer = currentOffer();
	let postId = editedPost()?.id;

	subscribe( () => {
		if ( postId === editedPost()?.id ) {
			return;
		}

		const before = offer;
		postId = editedPost()?.id;
		offer = currentOffer();

		if ( offer !== before ) {
			dispatch( blocksStore ).reapplyBlockTypeFilters();
		}
	} );
}
