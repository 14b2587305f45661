import { dispatch, select, subscribe } from '@wordpress/data';

/** An entry of the editor's `styles` setting. */
export interface EditorStyle {
	css?: string;
	isGlobalStyles?: boolean;
	/** `blockstudio` for a block's stylesheet. */
	source?: string;
}

type Settings = { styles?: EditorStyle[] };
type Selectors = Record< string, () => Settings >;
type Actions = Record< string, ( settings: Settings ) => void >;

/** Which of these a canvas reads depends on the screen and the version of WordPress. */
const HOMES = [
	[ 'core/edit-site', 'getSettings', 'updateSettings' ],
	[ 'core/editor', 'getEditorSettings', 'updateEditorSettings' ],
] as const;

/**
 * Changes the canvas's styles, now and whenever the editor puts its own list back.
 * `change` must give the same entries when it is given its own result.
 *
 * @return A function that stops.
 */
export function keepEditorStyles(
	change: ( styles: EditorStyle[] ) => EditorStyle[]
): () => void {
	const checked = new WeakSet< EditorStyle[] >();

	function apply(): void {
		for ( const [ store, getter, setter ] of HOMES ) {
			const selectors = select( store ) as Selectors | undefined;
			const styles = selectors?.[ getter ]?.().styles;

			if ( ! Array.isArray( styles ) || checked.has( styles ) ) {
				continue;
			}

			const changed = change( styles );

			if ( isSameList( styles, changed ) ) {
				checked.add( styles );
			} else {
				( dispatch( store ) as Actions )[ setter ]?.( {
					styles: changed,
				} );
			}
		}
	}

	apply();

	return subscribe( apply );
}

function isSameList( a: EditorStyle[], b: EditorStyle[] ): boolean {
	return a.length === b.length && a.every( ( style, i ) => style === b[ i ] );
}
