import { dispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { showAssetProblems } from '../asset-problems';
import type { Stamps } from '../server-data';
import { allowTypeUpdates, updateBlocks } from './block-types';
import { fetchChanges } from './changes';
import { poll } from './poll';
import { updateStyles } from './styles';

/** Follows the block files, from the state that the screen was loaded with. */
export function startLiveReload( loaded: Stamps ): void {
	let known = loaded;

	allowTypeUpdates();
	poll( async () => {
		const { stamps, blocks, styles } = await fetchChanges( known );

		if ( stamps.scripts !== known.scripts ) {
			announceChangedScript();
		}
		known = stamps;

		if ( styles ) {
			updateStyles( styles.sheets );
			showAssetProblems( styles.problems );
		}
		if ( blocks ) {
			updateBlocks( blocks );
		}
	} );
}

/** A module that has run cannot be taken back, and running it again would double its listeners. */
function announceChangedScript(): void {
	dispatch( noticesStore ).createInfoNotice(
		__(
			'A block’s script has changed. Save your work and reload the editor to run it.',
			'blockstudio'
		),
		{ id: 'blockstudio-script-changed' }
	);
}
