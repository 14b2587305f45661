import type { Editor } from '@tiptap/core';
import { SelectControl } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { NO_MARGIN } from '../../controls/control-props';

interface Props {
	editor: Editor;
	headings: number[];
	disabled: boolean;
}

/** It keeps the focus, since each arrow key on it is a change. */
export function HeadingSelect( { editor, headings, disabled }: Props ) {
	const current: number = editor.getAttributes( 'heading' ).level ?? 0;
	// Saved text may have a level that is not offered.
	const levels = [ ...new Set( [ 0, ...headings, current ] ) ];

	return (
		<SelectControl
			{ ...NO_MARGIN }
			size="compact"
			variant="minimal"
			label={ __( 'Text style', 'blockstudio' ) }
			hideLabelFromVision
			disabled={ disabled }
			options={ levels.map( ( level ) => ( {
				value: String( level ),
				label: level
					? /* translators: %d: a heading's level. */
						sprintf( __( 'Heading %d', 'blockstudio' ), level )
					: __( 'Paragraph', 'blockstudio' ),
			} ) ) }
			value={ String( current ) }
			onChange={ ( level ) =>
				level === '0'
					? editor.commands.setParagraph()
					: editor.commands.setNode( 'heading', {
							level: Number( level ),
						} )
			}
		/>
	);
}
