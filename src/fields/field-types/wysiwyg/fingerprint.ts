const SYNONYMS: Record< string, string > = {
	b: 'strong',
	i: 'em',
	strike: 's',
};

/** Some text, a comment or an empty element, with the elements around it. */
interface Leaf {
	around: string;
	content: string;
}

/**
 * The same for two pieces of HTML if they have the same text, comments, elements and attributes.
 * It passes over white space, the order in which formats nest, and paragraphs without attributes,
 * which the editor puts around bare text.
 */
export function fingerprint( html: string ): string {
	let last = '';

	return leaves( parse( html ).content, [] )
		.map( ( { around, content } ) => {
			const change = around === last ? '' : `\0${ around }\0`;
			last = around;

			return change + content;
		} )
		.join( '' );
}

/** Nothing loads or runs in a template. */
export function parse( html: string ): HTMLTemplateElement {
	const template = document.createElement( 'template' );
	template.innerHTML = html;

	return template;
}

function leaves( node: Node, ancestors: string[] ): Leaf[] {
	const tag = node instanceof Element ? describe( node ) : 'p';
	const path = tag === 'p' ? ancestors : [ ...ancestors, tag ].sort();
	const around = path.join( '\0' );

	if ( node instanceof Comment ) {
		return [ { around, content: `\0<!--${ node.data }` } ];
	}
	if ( node instanceof Text ) {
		const content = node.data.replace( /[ \t\r\n\f]/g, '' );

		return content ? [ { around, content } ] : [];
	}

	const inside = [ ...node.childNodes ].flatMap( ( child ) =>
		leaves( child, path )
	);

	return inside.length > 0 || tag === 'p'
		? inside
		: [ { around, content: '\0' } ];
}

function describe( { localName, attributes }: Element ): string {
	const pairs = [ ...attributes ].map(
		( { name, value } ) =>
			`${ name }=${ JSON.stringify( name === 'style' ? value.replace( /\s|;\s*$/g, '' ) : value ) }`
	);

	return [
		Object.hasOwn( SYNONYMS, localName )
			? SYNONYMS[ localName ]
			: localName,
		...pairs.sort(),
	].join( ' ' );
}
