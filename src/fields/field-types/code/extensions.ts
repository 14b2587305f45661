import {
	autocompletion,
	closeBrackets,
	closeBracketsKeymap,
} from '@codemirror/autocomplete';
import {
	defaultKeymap,
	history,
	historyKeymap,
	redo,
} from '@codemirror/commands';
import {
	bracketMatching,
	defaultHighlightStyle,
	foldGutter,
	foldKeymap,
	indentOnInput,
	syntaxHighlighting,
} from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { oneDark } from '@codemirror/theme-one-dark';
import {
	EditorView,
	highlightSpecialChars,
	keymap,
	lineNumbers,
	placeholder,
} from '@codemirror/view';
import { labelOf } from '../../controls/control-props';
import { asText } from '../../model/json';
import type { Field } from '../../types';
import { completeVariable } from './css-variables';

// Tab is left to the browser, so the keyboard can always leave. Mod-] and Mod-[ indent.
const KEYS = keymap.of( [
	...closeBracketsKeymap,
	...defaultKeymap,
	...historyKeymap,
	// WordPress's key for redo, which CodeMirror lacks on Windows.
	{ key: 'Mod-Shift-z', run: redo, preventDefault: true },
	...foldKeymap,
] );

// One Dark's own background leaves its names and comments too little contrast.
const DARK = [
	EditorView.theme( {
		'&': { backgroundColor: '#1e1e1e' },
		'.cm-gutters': { backgroundColor: '#1e1e1e' },
	} ),
	oneDark,
];

const LIGHT = [
	EditorView.theme( { '.cm-placeholder': { color: '#757575' } } ),
	syntaxHighlighting( defaultHighlightStyle ),
];

/** All that a field's definition asks for, but the language. */
export function extensionsFor( field: Field ): Extension {
	return [
		history(),
		highlightSpecialChars(),
		indentOnInput(),
		bracketMatching(),
		closeBrackets(),
		KEYS,
		EditorView.lineWrapping,
		EditorView.contentAttributes.of( {
			'aria-label': labelOf( field ),
			tabindex: '0',
		} ),
		EditorState.readOnly.of( !! ( field.readOnly || field.disabled ) ),
		field.lineNumbers ? lineNumbers() : [],
		field.foldGutter ? foldGutter() : [],
		field.placeholder ? placeholder( asText( field.placeholder ) ) : [],
		( field.autoCompletion ?? true ) ? completion( field ) : [],
		field.theme === 'dark' ? DARK : LIGHT,
	];
}

function completion( { language }: Field ): Extension {
	const sources = [ { autocomplete: completeVariable } ];

	return [
		autocompletion(),
		language === 'css' || language === 'scss'
			? EditorState.languageData.of( () => sources )
			: [],
	];
}
