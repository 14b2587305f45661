import { Node } from '@tiptap/core';
import { __ } from '@wordpress/i18n';

/** Markup that the editor has no format for. It is edited as its source text, and never runs in the editor. */
export const Source = Node.create( {
	name: 'source',
	content: 'text*',
	marks: '',
	code: true,
	defining: true,
	isolating: true,

	parseHTML: () => [
		{
			tag: 'pre[data-blockstudio-source]',
			preserveWhitespace: 'full',
			priority: 60,
		},
	],

	renderHTML: () => [
		'pre',
		{
			'data-blockstudio-source': __( 'HTML', 'blockstudio' ),
			dir: 'ltr',
			spellcheck: 'false',
		},
		0,
	],

	addKeyboardShortcuts() {
		return {
			ArrowDown: ( { editor } ) => {
				const { selection, doc } = editor.state;

				return (
					editor.isActive( this.name ) &&
					selection.from === doc.content.size - 1 &&
					editor.commands.exitCode()
				);
			},
			Backspace: ( { editor } ) =>
				editor.isActive( this.name ) &&
				editor.state.selection.$from.parent.content.size === 0 &&
				editor.commands.setParagraph(),
		};
	},
} );
