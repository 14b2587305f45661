import { drawnNodes } from '../markup/drawn';
import { renewContent } from '../markup/patch';
import { LATER, SHARED, withOuterContext } from './directives';
import type { Runtime } from './runtime';

type Undo = () => void;

const ISLAND = '[data-wp-interactive]';

/** The outermost interactive elements of one block, without those of its inner blocks. */
export function islandsIn( element: Element, isStatic = false ): Element[] {
	if ( element.matches( ISLAND ) ) {
		return [ element ];
	}

	const kind = isStatic ? 'static' : drawnNodes.get( element )?.kind;

	return kind
		? [ ...element.children ].flatMap( ( child ) =>
				islandsIn( child, kind === 'static' )
			)
		: [];
}

/**
 * Hydrates an island in place. Preact is shown a copy in which RichText and
 * InnerBlocks are empty, so it leaves their insides to the editor.
 *
 * @return Ends it, and gives React its elements back as it left them.
 */
export function hydrateIsland( runtime: Runtime, island: Element ): Undo {
	const undos: Undo[] = [];
	// Nothing loads or runs in this document.
	const inert = document.implementation.createHTMLDocument( '' );
	const copy = isReacts( island )
		? copyShared( island, inert, undos )
		: inert.importNode( island, true );
	const parent = {
		nodeType: Node.ELEMENT_NODE,
		namespaceURI: island.parentElement?.namespaceURI,
		firstChild: island,
		childNodes: [ island ],
		contains: () => true,
		insertBefore() {},
		appendChild() {},
	};

	runtime.render(
		withOuterContext( runtime, island, runtime.toVdom( copy ) ),
		parent,
		() => {}
	);

	return () => {
		keepInPlace( island, () => runtime.render( null, parent ) );
		undos.forEach( ( undo ) => undo() );
	};
}

function copyShared( element: Element, inert: Document, undos: Undo[] ): Node {
	const node = drawnNodes.get( element );
	const copy = inert.importNode( element, node?.kind === 'static' );

	copy.setAttribute( `data-wp-${ SHARED }`, node ? '' : 'live' );
	if ( element.hasAttribute( 'data-block' ) ) {
		copy.removeAttribute( 'data-wp-bind--class' );
		copy.removeAttribute( 'data-wp-bind--id' );
	}

	if ( node?.kind === 'static' ) {
		return copy;
	}

	copy.removeAttribute( 'data-wp-text' );
	if ( node ) {
		copyChildren( element, copy, undos );
	}

	return copy;
}

function copyChildren( branch: Element, copy: Element, undos: Undo[] ): void {
	const inert = copy.ownerDocument;
	const children = [ ...branch.childNodes ];
	const listed = children.filter( isPartOfList );

	for ( const child of children ) {
		if ( ! isElement( child ) ) {
			copy.append( inert.importNode( child ) );
		} else if ( ! listed.includes( child ) ) {
			copy.append( copyShared( child, inert, undos ) );
		} else if ( ! child.hasAttribute( 'data-wp-each-child' ) ) {
			const list = copy.appendChild( inert.importNode( child, true ) );
			list.setAttribute( `data-wp-${ LATER }`, '' );
		}
	}

	if ( listed.length > 0 ) {
		listed.forEach( ( child ) => child.remove() );
		undos.push( () => restoreLists( branch, children, listed ) );
	}
}

function restoreLists(
	branch: Element,
	children: ChildNode[],
	listed: ChildNode[]
): void {
	[ ...branch.childNodes ]
		.filter( ( child ) => ! isReacts( child ) )
		.forEach( ( child ) => child.remove() );

	let next: ChildNode | null = null;
	for ( const child of [ ...children ].reverse() ) {
		if ( listed.includes( child ) ) {
			branch.insertBefore( child, next );
		}
		next = child.parentNode === branch ? child : next;
	}
}

/** Discards what Preact did inside the parts of a block that hold no component. */
export function renewStaticParts( element: Element ): void {
	const node = drawnNodes.get( element );

	if ( node?.kind === 'static' ) {
		renewContent( element, node.source );
	} else if ( node ) {
		[ ...element.children ].forEach( renewStaticParts );
	}
}

/** Preact removes the root of what it unmounts. */
function keepInPlace( element: Element, unmount: () => void ): void {
	Object.defineProperty( element, 'parentNode', {
		configurable: true,
		value: null,
	} );

	try {
		unmount();
	} finally {
		Reflect.deleteProperty( element, 'parentNode' );
	}
}

function isPartOfList( node: Node ): boolean {
	return (
		isElement( node ) &&
		node
			.getAttributeNames()
			.some( ( name ) => /^data-wp-each(-child|--.+)?$/.test( name ) )
	);
}

function isElement( node: Node ): node is Element {
	return node.nodeType === Node.ELEMENT_NODE;
}

function isReacts( node: Node ): boolean {
	return Object.keys( node ).some( ( key ) =>
		key.startsWith( '__reactFiber' )
	);
}
