import type { ChainedCommands, Editor } from '@tiptap/core';
import type { ReactElement } from 'react';
import { __ } from '@wordpress/i18n';
import {
	alignCenter,
	alignJustify,
	alignLeft,
	alignRight,
	code,
	formatBold,
	formatItalic,
	formatListBullets,
	formatListNumbered,
	formatStrikethrough,
	formatUnderline,
} from '@wordpress/icons';
import type { Options } from './options';

export interface Tool {
	label: string;
	icon: ReactElement;
	isActive: boolean;
	apply: ( chain: ChainedCommands ) => ChainedCommands;
}

/** By their key in `toolbar.formats`: the name in the schema, the label and the icon. */
const MARKS = {
	bold: [ 'bold', __( 'Bold', 'blockstudio' ), formatBold ],
	italic: [ 'italic', __( 'Italic', 'blockstudio' ), formatItalic ],
	underline: [
		'underline',
		__( 'Underline', 'blockstudio' ),
		formatUnderline,
	],
	strikethrough: [
		'strike',
		__( 'Strikethrough', 'blockstudio' ),
		formatStrikethrough,
	],
	code: [ 'code', __( 'Inline code', 'blockstudio' ), code ],
} as const;

const LISTS = {
	unorderedList: [
		'bulletList',
		__( 'Bulleted list', 'blockstudio' ),
		formatListBullets,
	],
	orderedList: [
		'orderedList',
		__( 'Numbered list', 'blockstudio' ),
		formatListNumbered,
	],
} as const;

const ALIGNMENTS = {
	left: [ __( 'Align text left', 'blockstudio' ), alignLeft ],
	center: [ __( 'Align text center', 'blockstudio' ), alignCenter ],
	right: [ __( 'Align text right', 'blockstudio' ), alignRight ],
	justify: [ __( 'Justify text', 'blockstudio' ), alignJustify ],
} as const;

/** The buttons that a field asks for, as they stand for the current selection. */
export function toolsFor( editor: Editor, options: Options ): Tool[] {
	const formats = Object.entries( { ...MARKS, ...LISTS } )
		.filter( ( [ key ] ) => options.formats[ key ] )
		.map( ( [ key, [ name, label, icon ] ] ): Tool => ( {
			label,
			icon,
			isActive: editor.isActive( name ),
			apply: ( chain ) =>
				key in LISTS
					? chain.toggleList( name, 'listItem' )
					: chain.toggleMark( name ),
		} ) );

	return [ ...formats, ...alignmentTools( editor, options ) ];
}

function alignmentTools(
	editor: Editor,
	{ alignments, alignedTypes }: Options
): Tool[] {
	return alignments.map( ( name ) => {
		const [ label, icon ] = ALIGNMENTS[ name ];
		const isActive = editor.isActive( { textAlign: name } );
		const textAlign = isActive ? null : name;

		return {
			label,
			icon,
			isActive,
			apply: ( chain ) =>
				alignedTypes.reduce(
					( next, type ) =>
						next.updateAttributes( type, { textAlign } ),
					chain
				),
		};
	} );
}
