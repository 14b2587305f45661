import { decodeEntities } from '@wordpress/html-entities';
import { __ } from '@wordpress/i18n';
import { asText, isObject, isText, textOr } from '../../model/json';
import { fieldAt } from '../../model/tree';
import { fieldTypeOf } from '../../registry';
import type { Field } from '../../types';

/** The members that name an object value, best first: a link's, an icon's, a choice's, a colour's. */
const NAMING_KEYS = [ 'title', 'icon', 'label', 'value' ];

/** The label of a row, from the repeater's `textMinimized`. */
export function rowTitle(
	field: Field,
	index: number,
	readChild: ( id: string ) => unknown
): string {
	const pattern = field.textMinimized;
	const numbered = ( text: unknown ) =>
		asText( text ).replaceAll( '{index}', String( index + 1 ) );
	const stock = __( 'Repeater element', 'blockstudio' );

	if ( ! isObject( pattern ) ) {
		return numbered( textOr( pattern, stock ) );
	}

	const id = asText( pattern.id );
	const child = fieldAt( field.attributes, [ id ] );
	const text = nameOf( readChild( id ), asText( pattern.key ) );
	const name = child && fieldTypeOf( child )?.isHtml ? noTags( text ) : text;

	return (
		numbered( pattern.prefix ) +
			( name || numbered( pattern.fallback ) ) +
			numbered( pattern.suffix ) || stock
	);
}

function nameOf( value: unknown, key: string ): string {
	if ( Array.isArray( value ) ) {
		return value
			.map( ( item ) => nameOf( item, key ) )
			.filter( Boolean )
			.join( ', ' );
	}

	return asText(
		isObject( value )
			? ( key ? [ key ] : NAMING_KEYS )
					.map( ( member ) => value[ member ] )
					.find( isText )
			: value
	);
}

/** An inert document loads and runs nothing. */
function noTags( html: string ): string {
	return html.includes( '<' )
		? ( new DOMParser().parseFromString( html, 'text/html' ).body
				.textContent ?? '' )
		: decodeEntities( html );
}
