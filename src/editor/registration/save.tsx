import { InnerBlocks } from '@wordpress/block-editor';
import type { BlockType } from '@wordpress/blocks';
import { RawHTML } from '@wordpress/element';

type Attributes = Record< string, unknown >;

export function Save() {
	return <InnerBlocks.Content />;
}

/**
 * A deprecation that matches any HTML between a block's comments, such as the
 * markup it saved when it was a static block. The template replaces that HTML,
 * so it is no reason to call the block invalid.
 */
export function anySavedHtml( {
	apiVersion,
	attributes,
	supports,
}: Partial< BlockType > ) {
	return {
		apiVersion,
		supports,
		attributes: {
			...attributes,
			blockstudioSavedHtml: { type: 'string', source: 'raw' },
		},
		save: ( block: { attributes: Attributes } ) => (
			<RawHTML>
				{ String( block.attributes.blockstudioSavedHtml ) }
			</RawHTML>
		),
		migrate: ( { blockstudioSavedHtml, ...kept }: Attributes ) => kept,
	};
}
