import domReady from '@wordpress/dom-ready';
import { doAction } from '@wordpress/hooks';
import { startUserTypes } from '../fields';
import { showAssetProblems } from './asset-problems';
import { followEditedPost } from './registration/offered';
import { registerBlocks } from './registration/register';
import { startRefreshing } from './render/refresh';
import { holdInvalidPosts } from './validation/hold';

startUserTypes( window.blockstudioEditorData.fieldTypes );
registerBlocks();
followEditedPost();
startRefreshing();
holdInvalidPosts();
showAssetProblems( window.blockstudioEditorData.assetProblems );

const { liveReload } = window.blockstudioEditorData;

if ( liveReload ) {
	import( /* webpackChunkName: "live-reload" */ './live-reload' ).then(
		( { startLiveReload } ) => startLiveReload( liveReload )
	);
}

// Not at once: a script that depends on this one has yet to add its callback.
domReady( () => doAction( 'blockstudio.init' ) );
