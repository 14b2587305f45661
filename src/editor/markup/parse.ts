/**
 * Turns a template's HTML into the tree that React renders.
 *
 * React needs to own only the way down to each component. Everything beside
 * that way stays a DOM subtree as the browser parsed it, so it reaches the
 * canvas exactly as written, and a theme's scripts may rearrange it.
 */

export type ComponentName = 'RichText' | 'InnerBlocks' | 'MediaPlaceholder';

/** Decoded strings, or `true` for a prop without a value. */
export type ComponentProps = Record< string, string | true >;

export interface ComponentNode {
	kind: 'component';
	key: string;
	name: ComponentName;
	props: ComponentProps;
	/** How many components of this name, for the same field, come before it. */
	ordinal: number;
}

/** An element with a component somewhere inside. */
export interface BranchNode {
	kind: 'branch';
	key: string;
	source: Element;
	children: ( MarkupNode | string )[];
}

/** An element with no component inside. */
export interface StaticNode {
	kind: 'static';
	key: string;
	source: Element;
}

export type MarkupNode = ComponentNode | BranchNode | StaticNode;

export interface Markup {
	/** The element that becomes the block's wrapper. */
	root: MarkupNode;
	components: ComponentNode[];
}

const COMPONENT = 'template[data-blockstudio-component]';
const ROOT_MARK = 'useblockprops';
const TABLE_PARTS = [ 'table', 'thead', 'tbody', 'tfoot', 'tr', 'colgroup' ];

export function parseMarkup( html: string ): Markup {
	// A template's content loads nothing, and may begin with any element, even <tr>.
	const template = document.createElement( 'template' );
	template.innerHTML = html;

	const root = findRoot( template.content ) ?? wrap( template.content );
	disarm( template.content );

	const components: ComponentNode[] = [];
	const node = toNode( root, components );

	return { root: node, components };
}

function findRoot( content: DocumentFragment ): Element | undefined {
	const [ root, ...others ] = content.children;
	const hasText = [ ...content.childNodes ].some(
		( node ) => node instanceof Text && ! isBlank( node.data )
	);

	if ( ! root || others.length > 0 || hasText ) {
		return undefined;
	}

	const isMarked = root.matches( COMPONENT )
		? 'useBlockProps' in propsOf( root )
		: root.hasAttribute( ROOT_MARK );

	return isMarked ? root : undefined;
}

function wrap( content: DocumentFragment ): Element {
	const wrapper = content.ownerDocument.createElement( 'div' );

	while ( content.firstChild ) {
		wrapper.append( content.firstChild );
	}

	return content.appendChild( wrapper );
}

/** Whether an attribute would run code or take the focus while someone is editing. */
export function isIntrusive( name: string, element: Element ): boolean {
	const lowerCase = name.toLowerCase();

	return (
		lowerCase === 'autofocus' ||
		( lowerCase.startsWith( 'on' ) && lowerCase in element )
	);
}

function disarm( content: DocumentFragment ): void {
	for ( const element of content.querySelectorAll( '*' ) ) {
		element
			.getAttributeNames()
			.filter(
				( name ) => name === ROOT_MARK || isIntrusive( name, element )
			)
			.forEach( ( name ) => element.removeAttribute( name ) );
	}
}

function propsOf( element: Element ): ComponentProps {
	return { ...JSON.parse( element.getAttribute( 'data-props' ) ?? '{}' ) };
}

function toNode( source: Element, components: ComponentNode[] ): MarkupNode {
	if ( source.matches( COMPONENT ) ) {
		return toComponent( source, components );
	}

	if ( ! source.querySelector( COMPONENT ) ) {
		return { kind: 'static', key: source.localName, source };
	}

	const firstInside = components.length;
	const children = toChildren( source, components );
	const anchor = mainComponent( components.slice( firstInside ) );

	return {
		kind: 'branch',
		key: `${ source.localName }>${ anchor?.key }`,
		source,
		children,
	};
}

function toComponent(
	source: Element,
	components: ComponentNode[]
): ComponentNode {
	const name = source.getAttribute(
		'data-blockstudio-component'
	) as ComponentName;
	const props = propsOf( source );
	const ordinal = components.filter(
		( other ) =>
			other.name === name && other.props.attribute === props.attribute
	).length;
	const key = `${ name }:${ props.attribute ?? '' }#${ ordinal }`;
	const node: ComponentNode = {
		kind: 'component',
		key,
		name,
		props,
		ordinal,
	};
	components.push( node );

	return node;
}

/**
 * A branch is keyed by the component in it that would suffer most from being
 * mounted again, so it stays in place when siblings come and go.
 */
function mainComponent( inside: ComponentNode[] ): ComponentNode | undefined {
	return (
		inside.find( ( { name } ) => name === 'InnerBlocks' ) ??
		inside.find( ( { name } ) => name === 'RichText' ) ??
		inside[ 0 ]
	);
}

function toChildren(
	parent: Element,
	components: ComponentNode[]
): BranchNode[ 'children' ] {
	const children: BranchNode[ 'children' ] = [];
	const staticCounts = new Map< string, number >();
	const keepsBlanks = ! TABLE_PARTS.includes( parent.localName );

	for ( const child of parent.childNodes ) {
		if ( child instanceof Element ) {
			const node = toNode( child, components );

			if ( node.kind === 'static' ) {
				const count = staticCounts.get( node.key ) ?? 0;
				staticCounts.set( node.key, count + 1 );
				node.key += `#${ count }`;
			}
			children.push( node );
		} else if (
			child instanceof Text &&
			( keepsBlanks || ! isBlank( child.data ) )
		) {
			children.push( child.data );
		}
	}

	return children;
}

function isBlank( text: string ): boolean {
	return /^[ \t\n\f\r]*$/.test( text );
}
