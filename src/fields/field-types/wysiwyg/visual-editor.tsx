import { useCallback } from '@wordpress/element';
import { useEmbeddedEditor } from '../../controls/use-embedded-editor';
import type { Field } from '../../types';
import { FormatBar } from './format-bar';
import { optionsOf } from './options';
import { VisualView } from './visual-view';
import './wysiwyg.scss';

interface Props {
	field: Field;
	html: string;
	onChange: ( html: string ) => void;
}

export default function VisualEditor( { field, html, onChange }: Props ) {
	const { hostRef, editor } = useEmbeddedEditor(
		useCallback(
			( host, text, onEdit ) =>
				new VisualView( field, host, text, onEdit ),
			[ field ]
		),
		html,
		onChange
	);

	return (
		<div className="blockstudio-wysiwyg">
			{ editor?.tiptap.isEditable && (
				<FormatBar
					editor={ editor.tiptap }
					options={ optionsOf( field ) }
				/>
			) }
			<div ref={ hostRef } />
		</div>
	);
}
