import { select } from '@wordpress/data';
import {
	accessOf,
	withBoundValues,
	type Select,
} from '../../fields/store/bindings';
import { findingsOf, type Finding } from '../../fields/validation/findings';
import { bindingScope, hasBindings } from '../bindings/bindable';
import { fieldsOf } from '../definitions';
import {
	conditionGlobalsFor,
	EDITOR_STORE,
	type EditedPost,
} from '../edited-post';

export interface BlockFinding extends Finding {
	clientId: string;
	name: string;
}

interface Selectors {
	getBlockOrder: ( clientId: string ) => string[];
	getBlockName: ( clientId: string ) => string;
	getBlockAttributes: ( clientId: string ) => { blockstudio?: unknown };
	getBlocksByName: ( name: string ) => string[];
	getBlockParentsByBlockName: ( clientId: string, name: string ) => string[];
}

/** Their children belong to another post or to a template. */
const FOREIGN = [
	'core/template-part',
	'core/post-content',
	'core/navigation',
];

const selectStore = select as Select;

/** What the author can put right in the post's own blocks, selected or not, from top to bottom. */
export function postFindings( post: EditedPost ): BlockFinding[] {
	const walk = ( parent: string ): BlockFinding[] =>
		blocks()
			.getBlockOrder( parent )
			.flatMap( ( clientId ) =>
				FOREIGN.includes( blocks().getBlockName( clientId ) )
					? []
					: [
							...blockFindings( post, clientId ),
							...walk( clientId ),
						]
			);
	const root = contentRoot();

	return root === undefined ? [] : walk( root );
}

/** With the template shown, the post's blocks are inside its Content block. */
function contentRoot(): string | undefined {
	const editor = selectStore( EDITOR_STORE ) as {
		getRenderingMode: () => string;
	};
	const isOutsideLoops = ( clientId: string ) =>
		! blocks().getBlockParentsByBlockName( clientId, 'core/query' ).length;

	if ( editor.getRenderingMode() === 'post-only' ) {
		return '';
	}

	const contents = blocks().getBlocksByName( 'core/post-content' );

	return contents.length > 0 ? contents.find( isOutsideLoops ) : '';
}

function blockFindings( post: EditedPost, clientId: string ): BlockFinding[] {
	const name = blocks().getBlockName( clientId );
	const fields = fieldsOf( name );
	if ( fields.length === 0 ) {
		return [];
	}

	const attributes = blocks().getBlockAttributes( clientId );
	const context = { postId: post.id, postType: post.type };
	const scope = hasBindings( attributes )
		? bindingScope( name, clientId, context )
		: undefined;
	const saved = scope
		? withBoundValues( selectStore, scope )
		: attributes.blockstudio;
	const isInLoop =
		blocks().getBlockParentsByBlockName( clientId, 'core/query' ).length >
		0;
	const editable = isInLoop ? [ 'own' ] : [ 'own', 'connected' ];

	return findingsOf(
		{ fields, conditionGlobals: conditionGlobalsFor( post ) },
		saved
	)
		.filter( ( { path } ) =>
			editable.includes(
				accessOf( selectStore, clientId, scope, String( path[ 0 ] ) )
			)
		)
		.map( ( finding ) => ( { ...finding, clientId, name } ) );
}

function blocks(): Selectors {
	return selectStore( 'core/block-editor' ) as Selectors;
}
