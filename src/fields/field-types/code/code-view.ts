import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { EmbeddedEditor } from '../../controls/use-embedded-editor';
import type { Field } from '../../types';
import { extensionsFor } from './extensions';
import { loadLanguage } from './languages';

/** CodeMirror for one field. It can be typed in before its language has loaded. */
export class CodeView implements EmbeddedEditor {
	private readonly view: EditorView;
	private readonly languageSlot = new Compartment();
	private language: Extension = [];

	constructor(
		private readonly field: Field,
		host: HTMLElement,
		text: string,
		private readonly onEdit: ( text: string ) => void
	) {
		this.view = new EditorView( {
			parent: host,
			state: this.stateOf( text ),
		} );

		loadLanguage( field.language ).then( ( language ) => {
			this.language = language;
			this.view.dispatch( {
				effects: this.languageSlot.reconfigure( language ),
			} );
		} );
	}

	reset( text: string ): void {
		this.view.setState( this.stateOf( text ) );
	}

	/** The element may be in another window. The selection and the history come along. */
	moveTo( host: HTMLElement ): void {
		host.append( this.view.dom );
		this.view.setRoot( host.ownerDocument );
		this.view.requestMeasure();
	}

	focus(): void {
		this.view.focus();
	}

	destroy(): void {
		this.view.destroy();
	}

	private stateOf( text: string ): EditorState {
		const lineEnd = text.includes( '\r\n' ) ? '\r\n' : '\n';

		return EditorState.create( {
			doc: text,
			extensions: [
				extensionsFor( this.field ),
				this.languageSlot.of( this.language ),
				EditorView.updateListener.of(
					( { docChanged, state: { doc } } ) => {
						if ( docChanged ) {
							this.onEdit(
								doc.sliceString( 0, doc.length, lineEnd )
							);
						}
					}
				),
			],
		} );
	}
}
