import { keepEditorStyles, type EditorStyle } from '../editor-styles';

let stopKeeping: ( () => void ) | undefined;

export function updateStyles( latest: EditorStyle[] ): void {
	stopKeeping?.();
	stopKeeping = keepEditorStyles( ( styles ) => {
		const others = styles.filter( ( style ) => ! isOfBlock( style ) );
		const first = styles.findIndex( isOfBlock );

		others.splice( first < 0 ? others.length : first, 0, ...latest );

		return others;
	} );
}

function isOfBlock( style: EditorStyle ): boolean {
	return style.source === 'blockstudio';
}
