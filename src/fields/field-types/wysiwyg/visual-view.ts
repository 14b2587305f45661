import { Editor } from '@tiptap/core';
import { EditorState } from '@tiptap/pm/state';
import { labelOf } from '../../controls/control-props';
import type { EmbeddedEditor } from '../../controls/use-embedded-editor';
import type { Field } from '../../types';
import { extensionsFor } from './extensions';
import { toDocument, toHtml } from './html';
import { optionsOf } from './options';

/** Tiptap for one field. */
export class VisualView implements EmbeddedEditor {
	readonly tiptap: Editor;

	constructor(
		field: Field,
		host: HTMLElement,
		html: string,
		onEdit: ( html: string ) => void
	) {
		this.tiptap = new Editor( {
			element: host,
			extensions: extensionsFor( optionsOf( field ) ),
			editable: ! field.readOnly && ! field.disabled,
			// Pasted text stays text: `2 * 3 * 4` is no emphasis.
			enablePasteRules: false,
			editorProps: {
				attributes: {
					role: 'textbox',
					'aria-multiline': 'true',
					'aria-label': labelOf( field ),
				},
				handleDOMEvents: {
					// True keeps ProseMirror from these keys, so that they move the focus and close the drawer.
					keydown: ( _view, { key } ) =>
						key === 'Tab' || key === 'Escape',
				},
			},
			onUpdate: ( { editor } ) => onEdit( toHtml( editor.state.doc ) ),
		} );
		this.reset( html );
	}

	reset( html: string ): void {
		const { view, schema, state } = this.tiptap;

		view.updateState(
			EditorState.create( {
				doc: toDocument( html, schema ),
				plugins: state.plugins,
			} )
		);
		// An empty transaction tells the toolbar.
		view.dispatch( view.state.tr );
	}

	destroy(): void {
		this.tiptap.destroy();
	}
}
