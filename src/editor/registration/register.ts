import {
	registerBlockType,
	type BlockConfiguration,
	type BlockType,
} from '@wordpress/blocks';
import { addFilter } from '@wordpress/hooks';
import { declareBindable } from '../bindings/bindable';
import { hasPatterns } from '../canvas/allowed-blocks';
import { Edit } from '../canvas/edit';
import { definitionOf } from '../definitions';
import { keepLooseValues } from './field-values';
import { htmlIcon } from './icon';
import { isOffered } from './offered';
import { anySavedHtml, Save } from './save';
import { transformsOf } from './transforms';

const NAMESPACE = 'blockstudio/blocks';

/** Adds the browser's half to each block type that WordPress has bootstrapped from the server. */
export function registerBlocks(): void {
	addFilter( 'blocks.getBlockAttributes', NAMESPACE, keepLooseValues );
	// First, so that other filters see the whole type.
	addFilter( 'blocks.registerBlockType', NAMESPACE, completeType, 0 );
	// Last, since other filters copy the attributes.
	addFilter(
		'blocks.registerBlockType',
		NAMESPACE,
		declareBindable,
		Number.MAX_SAFE_INTEGER
	);

	Object.keys( window.blockstudioEditorData.blocks ).forEach( registerBlock );
}

export function registerBlock( name: string ): void {
	const icon = definitionOf( name )?.icon;

	// The published types ask for a title and attributes, which WordPress has already.
	registerBlockType( name, {
		apiVersion: 3,
		edit: Edit,
		save: Save,
		...( icon && { icon: htmlIcon( icon ) } ),
	} as unknown as BlockConfiguration );
}

/** Only a filter gets to see the server's half, and runs again when the offer changes. */
function completeType(
	type: BlockType,
	name: string,
	deprecation: object | null
) {
	if ( deprecation || ! definitionOf( name ) ) {
		return type;
	}

	const { allowedBlocks, ...others } = type;

	return {
		...others,
		title: type.title || name,
		deprecated: [ anySavedHtml( type ) ],
		// WordPress would read a pattern as a name. InnerBlocks expands it, once all blocks are known.
		...( hasPatterns( allowedBlocks )
			? { allowedBlockPatterns: allowedBlocks }
			: { allowedBlocks } ),
		...( isOffered( name )
			? { transforms: { from: transformsOf( name ) } }
			: { supports: { ...type.supports, inserter: false } } ),
	};
}
