import { Extension, Node, type Extensions } from '@tiptap/core';
import { StarterKit } from '@tiptap/starter-kit';
import { ALIGNED_TYPES, ALIGNMENTS, type Options } from './options';
import { Source } from './source';

const Document = Node.create( {
	name: 'doc',
	topNode: true,
	content: `(block | ${ Source.name })+`,
} );

/** The toolbar only says what is offered. Every field reads and keeps all the formats. */
export function extensionsFor( options: Options ): Extensions {
	return [
		Document,
		Source,
		StarterKit.configure( {
			document: false,
			trailingNode: false,
			link: {
				autolink: false,
				linkOnPaste: false,
				openOnClick: false,
				HTMLAttributes: { target: null, rel: null },
			},
		} ),
		attributesFor( options ),
		Indenting,
	];
}

function attributesFor( { link }: Options ) {
	const linkAttributes = Object.keys( link?.attributes ?? {} ).map(
		( name ) => [
			name,
			{
				default: null,
				parseHTML: ( element: HTMLElement ) =>
					element.getAttribute( name ),
			},
		]
	);

	return Extension.create( {
		name: 'attributes',
		addGlobalAttributes: () => [
			{
				types: [ 'link' ],
				attributes: Object.fromEntries( linkAttributes ),
			},
			{
				types: [ ...ALIGNED_TYPES ],
				attributes: {
					textAlign: {
						default: null,
						parseHTML: ( { style } ) =>
							ALIGNMENTS.find(
								( name ) => name === style.textAlign
							),
						renderHTML: ( { textAlign } ) =>
							textAlign
								? { style: `text-align: ${ textAlign };` }
								: {},
					},
				},
			},
		],
	} );
}

/** In place of Tab, which leaves the editor. */
const Indenting = Extension.create( {
	name: 'indenting',
	addKeyboardShortcuts: () => ( {
		'Mod-]': ( { editor } ) => editor.commands.sinkListItem( 'listItem' ),
		'Mod-[': ( { editor } ) => editor.commands.liftListItem( 'listItem' ),
	} ),
} );
