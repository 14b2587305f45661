import { asText, isObject, isText } from '../../model/json';

const PLACEHOLDER = /\{((?:attributes|block)(?:\.[^{}.\s]+)+)\}/g;

/** A field's value may stand in these. In any other, such as `onclick` or `srcdoc`, it would be code. */
const FILLED_ATTRIBUTES = /^(href|src|alt|title|class|style|aria-.+|data-.+)$/;

/**
 * The theme's HTML with `{attributes.id}` and `{block.title}` filled in. The values are an author's, so they stay text.
 */
export function fillMessage( html: string, sources: object ): string {
	const template = document.createElement( 'template' );
	template.innerHTML = html;

	const fill = ( text: string ) =>
		text.replace(
			PLACEHOLDER,
			( whole, path: string ) => textAt( sources, path ) ?? whole
		);
	const walker = document.createTreeWalker( template.content );

	for ( let node = walker.nextNode(); node; node = walker.nextNode() ) {
		if ( node instanceof Element ) {
			fillAttributes( node, fill );
		} else if (
			node instanceof Text &&
			! node.parentElement?.matches(
				'script, style, iframe, noscript, xmp'
			)
		) {
			node.data = fill( node.data );
		}
	}

	return template.innerHTML;
}

function fillAttributes(
	element: Element,
	fill: ( text: string ) => string
): void {
	for ( const { name, value } of [ ...element.attributes ] ) {
		const filled = FILLED_ATTRIBUTES.test( name ) ? fill( value ) : value;
		if ( filled !== value ) {
			// Browsers skip spaces and control characters when they read a scheme.
			const runsCode =
				/^(href|src)$/.test( name ) &&
				/^(javascript|data):/i.test( filled.replace( /[^!-~]/g, '' ) );
			element.setAttribute( name, runsCode ? '' : filled );
		}
	}
}

/** Undefined if the path leads nowhere. */
function textAt( sources: object, path: string ): string | undefined {
	let value: unknown = sources;
	for ( const key of path.split( '.' ) ) {
		if (
			! value ||
			typeof value !== 'object' ||
			! Object.hasOwn( value, key )
		) {
			return undefined;
		}
		value = ( value as Record< string, unknown > )[ key ];
	}

	return describe( value );
}

function describe( value: unknown ): string {
	if ( Array.isArray( value ) ) {
		return value.map( describe ).join( ', ' );
	}
	if ( isObject( value ) ) {
		return asText( value );
	}

	return isText( value ) || value === true ? String( value ) : '';
}
