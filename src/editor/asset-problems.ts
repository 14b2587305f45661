import { dispatch } from '@wordpress/data';
import { store as noticesStore } from '@wordpress/notices';

const ID = 'blockstudio-asset-problem-';

let shown = 0;

/** Shows what did not compile, in place of what was shown before. */
export function showAssetProblems( problems: string[] ): void {
	const { createErrorNotice, removeNotice } = dispatch( noticesStore );

	problems.forEach( ( text, position ) =>
		createErrorNotice( text, { id: ID + position } )
	);
	for ( let position = problems.length; position < shown; position++ ) {
		removeNotice( ID + position );
	}
	shown = problems.length;
}
