/** Runs in the head of each canvas iframe in reset mode, after its stylesheets have loaded. */
import { keepBodyClasses } from './body-classes';
import { releaseBlocks } from './content-styles';

const classes = document.currentScript?.dataset.bodyClass ?? '';
const content = document.querySelector< HTMLLinkElement >(
	'link#wp-block-editor-content-css'
);

keepBodyClasses( classes.split( ' ' ).filter( Boolean ) );

if ( content?.sheet ) {
	releaseBlocks( content.sheet );
}
