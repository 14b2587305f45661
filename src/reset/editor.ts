/** Runs on editor screens in reset mode. For a block theme, the editor builds the global styles anew in the browser. */
import { keepEditorStyles } from '../editor/editor-styles';

keepEditorStyles( ( styles ) =>
	styles.filter( ( style ) => ! style.isGlobalStyles )
);
