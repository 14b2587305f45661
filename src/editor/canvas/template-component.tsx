import { __, sprintf } from '@wordpress/i18n';
import type { ComponentType } from 'react';
import { fieldAt, parsePath } from '../../fields';
import { fieldsOf } from '../definitions';
import type { TemplateComponentProps } from '../markup/markup-tree';
import type { ComponentName, ComponentNode } from '../markup/parse';
import { reportMistake } from '../mistakes';
import { useEditedBlock } from './block-context';
import { TemplateInnerBlocks } from './inner-blocks';
import { TemplateMediaPlaceholder } from './media-placeholder';
import { PlainWrapper } from './plain-wrapper';
import { TemplateRichText } from './rich-text';

const IMPLEMENTATIONS = {
	InnerBlocks: TemplateInnerBlocks,
	MediaPlaceholder: TemplateMediaPlaceholder,
	RichText: TemplateRichText,
} satisfies Record< ComponentName, ComponentType< TemplateComponentProps > >;

/** Puts the live component in the place of its tag, unless it could not keep what is entered. */
export function TemplateComponent( { node, wrapper }: TemplateComponentProps ) {
	const { name } = useEditedBlock();
	const mistake = findMistake( name, node );

	if ( mistake ) {
		reportMistake( name, mistake );

		return wrapper ? <PlainWrapper wrapper={ wrapper } /> : null;
	}

	const Implementation = IMPLEMENTATIONS[ node.name ];

	return <Implementation node={ node } wrapper={ wrapper } />;
}

function findMistake( name: string, node: ComponentNode ): string | undefined {
	if ( node.name === 'InnerBlocks' ) {
		return node.ordinal > 0
			? __(
					'Its template has more than one <InnerBlocks />. Keep one.',
					'blockstudio'
				)
			: undefined;
	}

	const path = String( node.props.attribute ?? '' );

	if ( fieldAt( fieldsOf( name ), parsePath( path ) ) ) {
		return undefined;
	}

	return sprintf(
		/* translators: 1: a component's name, 2: a field's id. */
		__(
			'<%1$s attribute="%2$s" /> in its template names no field. Use the id of a field in its block.json.',
			'blockstudio'
		),
		node.name,
		path
	);
}
