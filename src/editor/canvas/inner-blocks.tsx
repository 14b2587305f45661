import { InnerBlocks, useInnerBlocksProps } from '@wordpress/block-editor';
import { store as blocksStore } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { selectBlocks } from '../block-editor';
import { createHost, useHostProps } from '../markup/host';
import type { TemplateComponentProps } from '../markup/markup-tree';
import { allowedByAll } from './allowed-blocks';
import { useEditedBlock } from './block-context';
import { startingAttributes, toBlockTemplate } from './block-template';
import { PropReader } from './prop-reader';

const LOCKS = new Map< string | undefined, string | false >( [
	[ 'all', 'all' ],
	[ 'insert', 'insert' ],
	[ 'contentOnly', 'contentOnly' ],
	[ 'false', false ],
] );

const APPENDERS = new Map< string | undefined, unknown >( [
	[ 'default', InnerBlocks.DefaultBlockAppender ],
	[ 'button', InnerBlocks.ButtonBlockAppender ],
	[ 'false', false ],
] );

export function TemplateInnerBlocks( {
	node,
	wrapper,
}: TemplateComponentProps ) {
	const { name } = useEditedBlock();
	const { tag, allowed, options, attributes } = useMemo(
		() => readProps( new PropReader( name, node ) ),
		[ name, node ]
	);
	const props = useInnerBlocksProps( useHostProps( attributes, wrapper ), {
		...options,
		allowedBlocks: useAllowedBlocks( allowed ),
	} as InnerBlocks.Props );

	return createHost( tag, props );
}

function readProps( props: PropReader ) {
	const template = props.list( 'template' );

	return {
		tag: props.tag( 'div' ),
		allowed: props.list( 'allowedBlocks' ),
		options: {
			template: template && toBlockTemplate( template ),
			templateLock: LOCKS.get( props.text( 'templateLock' ) ),
			renderAppender: APPENDERS.get( props.text( 'renderAppender' ) ),
			prioritizedInserterBlocks: props.list(
				'prioritizedInserterBlocks'
			),
			orientation: props.text( 'orientation' ),
			templateInsertUpdatesSelection: props.flag(
				'templateInsertUpdatesSelection'
			),
			defaultBlock: toDefaultBlock( props.json( 'defaultBlock' ) ),
			directInsert: props.flag( 'directInsert' ),
		},
		attributes: props.attributes(),
	};
}

function toDefaultBlock( block: Record< string, unknown > | undefined ) {
	const name = block?.name ?? block?.[ 0 ];

	if ( typeof name !== 'string' ) {
		return undefined;
	}

	return {
		...block,
		name,
		attributes: startingAttributes(
			name,
			block?.attributes ?? block?.[ 1 ]
		),
	};
}

/** The template, block.json and the block's own "Allowed blocks" setting each narrow the choice. */
function useAllowedBlocks( byTemplate: unknown[] | undefined ) {
	const { name, clientId } = useEditedBlock();
	const { types, byType, byBlock } = useSelect(
		( select ) => ( {
			types: select( blocksStore ).getBlockTypes(),
			byType: (
				select( blocksStore ).getBlockType( name ) as
					{ allowedBlockPatterns?: string[] } | undefined
			 )?.allowedBlockPatterns,
			byBlock:
				select( blocksStore ).hasBlockSupport(
					name,
					'allowedBlocks'
				) &&
				selectBlocks( select ).getBlockAttributes( clientId )
					?.allowedBlocks,
		} ),
		[ name, clientId ]
	);

	return useMemo(
		() => allowedByAll( [ byTemplate, byType, byBlock ], types ),
		[ byTemplate, byType, byBlock, types ]
	);
}
