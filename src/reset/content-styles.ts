const EVERY_BLOCK = [
	'.block-editor-block-list__layout',
	'.block-editor-block-list__layout .block-editor-block-list__block',
];

/** WordPress draws its outlines as a block's `::after`, which takes the place of the block's own. */
const OVERLAY =
	/\.block-editor-block-list__block\S*(\.is-(hovered|highlighted|selected|multi-selected)|:focus)\S*::after/;

/**
 * Takes out of the editor's content stylesheet what alters a block. The rest
 * stays, since placeholders, appenders and warnings need it.
 */
export function releaseBlocks( sheet: CSSStyleSheet ): void {
	for ( const rule of styleRulesOf( sheet ) ) {
		if ( EVERY_BLOCK.includes( rule.selectorText ) ) {
			rule.style.removeProperty( 'position' );
			rule.style.removeProperty( 'overflow-wrap' );
		} else if ( OVERLAY.test( rule.selectorText ) ) {
			rule.style.cssText = '';
		}
	}
}

function styleRulesOf( sheet: CSSStyleSheet ): CSSStyleRule[] {
	try {
		return Array.from( sheet.cssRules ).filter(
			( rule ) => rule instanceof CSSStyleRule
		);
	} catch {
		// A stylesheet from another origin cannot be read.
		return [];
	}
}
