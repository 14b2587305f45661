import apiFetch from '@wordpress/api-fetch';
import type { ConditionGlobals } from '../../fields/types';
import type { EditorStyle } from '../editor-styles';
import type { BlockDefinition, Stamps } from '../server-data';

/** A block type as WordPress bootstraps it from the server. */
export type ServerType = Record< string, unknown > & { attributes?: object };

export interface BlockChanges {
	definitions: Record< string, BlockDefinition >;
	conditionGlobals: ConditionGlobals;
	types: Record< string, ServerType >;
}

/** A part is there only if its stamp differs from the one that was sent. */
export interface Changes {
	stamps: Stamps;
	blocks?: BlockChanges;
	styles?: { sheets: EditorStyle[]; problems: string[] };
}

const TIMEOUT_MS = 30_000;

export function fetchChanges( { blocks, styles }: Stamps ): Promise< Changes > {
	const postId = String( window.blockstudioEditorData.postId );
	const query = new URLSearchParams( { blocks, styles, postId } );

	return apiFetch< Changes >( {
		path: `/blockstudio/v1/editor/changes?${ query }`,
		signal: AbortSignal.timeout( TIMEOUT_MS ),
	} );
}
