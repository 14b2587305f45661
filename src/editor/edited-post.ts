import { select, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import type { ConditionGlobals } from '../fields/types';

/** Named, not imported: the widgets screen must not load the post editor's package. */
export const EDITOR_STORE = 'core/editor';

interface EditorSelectors {
	getCurrentPostId: () => number | string | null;
	getCurrentPostType: () => string | null;
}

export interface EditedPost {
	/** A template's id is a string such as `theme//home`. */
	id: number | string;
	type: string;
}

/** The site editor moves from post to post without loading a page. */
export function editedPost(
	selectStore: ( store: string ) => unknown = select
): EditedPost | undefined {
	const editor = selectStore( EDITOR_STORE ) as EditorSelectors | undefined;
	const id = editor?.getCurrentPostId();
	const type = editor?.getCurrentPostType();

	return id && type ? { id, type } : undefined;
}

export function postIdOf( post: EditedPost | undefined ): number {
	return post ? Number( post.id ) || 0 : window.blockstudioEditorData.postId;
}

export function conditionGlobalsFor(
	post: EditedPost | undefined
): ConditionGlobals {
	const { conditionGlobals, postId } = window.blockstudioEditorData;

	if ( ! post || Number( post.id ) === postId ) {
		return conditionGlobals;
	}

	return {
		...conditionGlobals,
		postId: String( postIdOf( post ) ),
		postType: post.type,
	};
}

export function useEditedPost(): {
	postId: number;
	conditionGlobals: ConditionGlobals;
} {
	const post = useSelect( ( selectStore ) => editedPost( selectStore ), [] );

	return useMemo(
		() => ( {
			postId: postIdOf( post ),
			conditionGlobals: conditionGlobalsFor( post ),
		} ),
		[ post ]
	);
}
