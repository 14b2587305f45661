import type { Editor } from '@tiptap/core';
import { isEmail, prependHTTPS } from '@wordpress/url';
import type { LinkOptions } from './options';

/**
 * Links the selection, or else inserts the address. A link gets only the attributes that the field or
 * the author asks for, and keeps those it has. Gives false for an address that is not safe, such as a script.
 */
export function applyLink(
	editor: Editor,
	options: LinkOptions,
	address: string,
	opensInNewTab: boolean
): boolean {
	const text = address.trim();
	const href = isEmail( text ) ? `mailto:${ text }` : prependHTTPS( text );
	const attrs = {
		...options.attributes,
		...( options.offersNewTab && {
			target: opensInNewTab ? '_blank' : null,
		} ),
		href,
	};
	if ( href === '' || ! editor.can().setLink( attrs ) ) {
		return false;
	}

	if ( editor.state.selection.empty && ! editor.isActive( 'link' ) ) {
		editor.commands.insertContent( {
			type: 'text',
			text,
			marks: [ { type: 'link', attrs } ],
		} );
	} else {
		editor.chain().extendMarkRange( 'link' ).setLink( attrs ).run();
	}

	return true;
}
