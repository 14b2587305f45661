/**
 * From saved HTML to the editor's document and back. ProseMirror drops what its schema lacks,
 * so each top-level part is tried first, and one that would lose anything stays as its source.
 */
import { getHTMLFromFragment } from '@tiptap/core';
import {
	DOMParser,
	Fragment,
	type Node as DocumentNode,
	type Schema,
} from '@tiptap/pm/model';
import { fingerprint, parse } from './fingerprint';
import { Source } from './source';

const BLOCK = /^(P|H[1-6]|UL|OL|BLOCKQUOTE|PRE|HR)$/;

export function toDocument( html: string, schema: Schema ): DocumentNode {
	const template = parse( html );
	const nodes = losesTags( html, template.innerHTML )
		? [ sourceNode( html, schema ) ]
		: partsOf( template.content ).flatMap( ( part ) =>
				nodesOf( part, schema )
			);

	return schema.topNodeType.create(
		null,
		nodes.length > 0 ? nodes : schema.nodes.paragraph.create()
	);
}

/** An emptied editor gives '', so that the field counts as empty. */
export function toHtml( { children, type }: DocumentNode ): string {
	const html = children
		.map( ( node ) =>
			node.type.name === Source.name
				? node.textContent
				: getHTMLFromFragment( Fragment.from( node ), type.schema )
		)
		.join( '' );

	return html === '<p></p>' ? '' : html;
}

/** Whether the browser's parser dropped or moved a tag, as it does a stray `</div>` or a cell outside a table. */
function losesTags( written: string, parsed: string ): boolean {
	const tagsOf = ( html: string ): string[] =>
		html.toLowerCase().match( /<[/!]?[a-z][^\s/<>]*|<\?/g ) ?? [];
	const wanted = tagsOf( written );
	const foundInOrder = tagsOf( parsed ).reduce(
		( found, tag ) => found + Number( tag === wanted[ found ] ),
		0
	);

	return foundInOrder < wanted.length;
}

/** Each known block is a part, and so is each run of other nodes between them. */
function partsOf( content: DocumentFragment ): string[] {
	const parts: HTMLElement[] = [];
	let isInRun = false;

	for ( const node of [ ...content.childNodes ] ) {
		const isBlock = BLOCK.test( node.nodeName );
		if ( isBlock || ! isInRun ) {
			parts.push( content.ownerDocument.createElement( 'div' ) );
		}
		parts[ parts.length - 1 ].append( node );
		isInRun = ! isBlock;
	}

	return parts.map( ( part ) => part.innerHTML.trim() ).filter( Boolean );
}

function nodesOf( part: string, schema: Schema ): readonly DocumentNode[] {
	const parsed = DOMParser.fromSchema( schema ).parse(
		parse( part ).content
	);

	return fingerprint( toHtml( parsed ) ) === fingerprint( part )
		? parsed.children
		: [ sourceNode( part, schema ) ];
}

function sourceNode( html: string, schema: Schema ): DocumentNode {
	return schema.node( Source.name, null, schema.text( html ) );
}
