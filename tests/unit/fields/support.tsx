import { render } from '@testing-library/react';
import { store as blockEditorStore } from '@wordpress/block-editor';
import { createBlock, registerBlockType } from '@wordpress/blocks';
import { dispatch, select } from '@wordpress/data';
import '../../../src/fields';
// Loaded ahead, so that no test waits for the lazy import.
import '../../../src/fields/controls/drag-list';
import { FieldsPanel } from '../../../src/fields/panel/fields-panel';
import { FieldsProvider } from '../../../src/fields/panel/fields-provider';

export const NAME = 'test/fields';

registerBlockType( NAME, {
	apiVersion: 3,
	title: 'Fields',
	category: 'text',
	attributes: {
		blockstudio: { type: 'object', default: [] },
		anchor: { type: 'string' },
	},
} );

/** Shows the panel of a block in WordPress's real block store. */
export function showFields( fields, blockstudio = [], conditionGlobals = {} ) {
	const block = createBlock( NAME, { blockstudio } );
	const { clientId } = block;
	dispatch( blockEditorStore ).resetBlocks( [ block ] );
	window.localStorage.clear();

	const view = render(
		<FieldsProvider
			name={ NAME }
			{ ...{ clientId, fields, conditionGlobals } }
		>
			<FieldsPanel fields={ fields } />
		</FieldsProvider>
	);
	const saved = () =>
		select( blockEditorStore ).getBlockAttributes( clientId ).blockstudio;

	return { ...view, clientId, saved, values: () => saved().attributes };
}

export function text( id, keys = {} ) {
	return { id, type: 'text', label: id, ...keys };
}
