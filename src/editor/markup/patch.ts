/**
 * Writes a template's attributes and static content straight to the DOM.
 *
 * As React props they would be renamed, reinterpreted or dropped: `@click`,
 * `xlink:href`, `checked`, `!important`. Each function touches only what
 * changed since its last call, so whatever the editor or a script has added
 * to the element stays.
 */

/** Setting one of these starts a download, which `sandbox` or `loading` must already govern. */
const LOADS = [ 'src', 'srcset', 'srcdoc', 'href', 'data' ];

const writtenAttributes = new WeakMap< Element, Attr[] >();
const writtenStyles = new WeakMap< Element, string >();
const writtenContent = new WeakMap< Element, string >();

export function patchAttributes( element: Element, attributes: Attr[] ): void {
	const before = new Map(
		writtenAttributes
			.get( element )
			?.map( ( { name, value } ) => [ name, value ] )
	);
	const changed = attributes.filter(
		( { name, value } ) => before.get( name ) !== value
	);
	writtenAttributes.set( element, attributes );

	attributes.forEach( ( { name } ) => before.delete( name ) );
	before.forEach( ( _value, name ) => element.removeAttribute( name ) );

	const loads = ( { name }: Attr ) => Number( LOADS.includes( name ) );

	for ( const attribute of changed.sort(
		( a, b ) => loads( a ) - loads( b )
	) ) {
		element.setAttributeNode( attribute.cloneNode() as Attr );
	}

	// The attribute alone mutes only an element that the parser created.
	if ( 'muted' in element && changed.some( ( a ) => a.name === 'muted' ) ) {
		element.muted = true;
	}
}

export function patchStyle( element: HTMLElement, css: string ): void {
	const before = writtenStyles.get( element ) ?? '';

	if ( before === css ) {
		return;
	}

	const style = foreignStyle( element, before ) + css;
	writtenStyles.set( element, css );

	if ( style ) {
		element.setAttribute( 'style', style );
	} else {
		element.removeAttribute( 'style' );
	}
}

/** The declarations that others have set, such as RichText's `white-space`. */
function foreignStyle( element: HTMLElement, ownCss: string ): string {
	if ( ( element.getAttribute( 'style' ) ?? '' ) === ownCss ) {
		return '';
	}

	const own = document.createElement( 'div' ).style;
	own.cssText = ownCss;
	Array.from( own ).forEach( ( name ) =>
		element.style.removeProperty( name )
	);

	return element.style.cssText;
}

export function patchContent( element: Element, source: Element ): void {
	const html = source.innerHTML;

	if ( ( writtenContent.get( element ) ?? '' ) === html ) {
		return;
	}

	writtenContent.set( element, html );
	renewContent( element, source );
}

export function renewContent( element: Element, source: Element ): void {
	contentOf( element ).replaceChildren(
		...Array.from( contentOf( source ).childNodes, ( child ) =>
			child.cloneNode( true )
		)
	);
}

function contentOf( element: Element ): Element | DocumentFragment {
	const { localName, content } = element as HTMLTemplateElement;

	return ( localName === 'template' && content ) || element;
}
