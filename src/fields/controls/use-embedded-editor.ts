import { useLayoutEffect, useRef, useState } from '@wordpress/element';

/** An editor from a library, with a document and an undo history of its own. */
export interface EmbeddedEditor {
	/** Shows another text, and forgets the history. It must not report that as an edit. */
	reset: ( text: string ) => void;
	destroy: () => void;
}

type Create< T > = (
	host: HTMLElement,
	text: string,
	onEdit: ( text: string ) => void
) => T;

/**
 * Runs such an editor in the element that gets the ref, and keeps it in step with a value.
 *
 * Only an edit writes the value. A value that comes from elsewhere, such as the block editor's
 * undo, starts a new history, so that the two histories never undo each other.
 */
export function useEmbeddedEditor< T extends EmbeddedEditor >(
	create: Create< T >,
	text: string,
	onChange: ( text: string ) => void
) {
	const hostRef = useRef< HTMLDivElement >( null );
	const [ editor, setEditor ] = useState< T >();
	const shownRef = useRef( text );
	const onChangeRef = useRef( onChange );

	useLayoutEffect( () => {
		onChangeRef.current = onChange;
		if ( editor && text !== shownRef.current ) {
			shownRef.current = text;
			editor.reset( text );
		}
	} );

	useLayoutEffect( () => {
		const host = hostRef.current as HTMLElement;
		const created = create( host, shownRef.current, ( edited ) => {
			shownRef.current = edited;
			onChangeRef.current( edited );
		} );
		host.addEventListener( 'keydown', keepHandledKey );
		setEditor( created );

		return () => {
			host.removeEventListener( 'keydown', keepHandledKey );
			created.destroy();
		};
	}, [ create ] );

	return { hostRef, editor };
}

/** WordPress runs its shortcuts, undo among them, even for a key that was handled. */
function keepHandledKey( event: KeyboardEvent ): void {
	if ( event.defaultPrevented ) {
		event.stopPropagation();
	}
}
