/**
 * How the rules read a value: which texts it holds, and what `min` and `max` are compared with.
 * The server's twin is includes/Fields/Validation/Measure.php.
 */
import { isObject, itemValues } from '../model/json';
import { rowsOf } from '../model/rows';
import type { Measure } from '../types';

/** The members that stand for an object: a choice, a link, an icon, an attribute, a file. */
const MEMBERS = [ 'attribute', 'url', 'icon', 'value', 'ID', 'id' ];

/** None for an empty value. A value without text, such as a row, gives a mark. */
export function textsOf( measure: Measure, value: unknown ): string[] {
	return allTexts( forValue( measure, value ), value )
		.map( plainSpaces )
		.filter( ( text ) => text.trim() !== '' );
}

/** Negative if the value is below the limit, positive if above. Zero or NaN also where they cannot be compared. */
export function compare(
	measure: Measure,
	value: unknown,
	texts: string[],
	limit: unknown
): number {
	const [ text = '' ] = texts;

	switch ( forValue( measure, value ) ) {
		case 'text':
		case 'html':
			return [ ...text ].length - Number( limit );
		case 'amount':
			return /^ *[+-]?\.?\d/.test( text )
				? parseFloat( text ) - Number( limit )
				: 0;
		case 'date':
			return compareDates( text, String( limit ) );
		default:
			return texts.length - Number( limit );
	}
}

function allTexts( measure: Measure, value: unknown ): string[] {
	const items = () => itemValues( value, MEMBERS ).map( String );

	switch ( measure ) {
		case 'flag':
			return isOn( value ) ? [ '1' ] : [];
		case 'rows':
			return rowsOf( value ).map( () => '1' );
		case 'items':
			return items();
		case 'words':
			return plainSpaces( items().join( ' ' ) ).split( /[ \t\n\r]/ );
		case 'html':
			return [ textOfHtml( items()[ 0 ] ?? '' ) ];
		default:
			return items().slice( 0, 1 );
	}
}

function forValue( measure: Measure, value: unknown ): Measure {
	if ( measure !== 'any' ) {
		return measure;
	}
	if ( Array.isArray( value ) ) {
		return value[ 0 ] && typeof value[ 0 ] === 'object' ? 'rows' : 'items';
	}
	if ( typeof value === 'boolean' || isObject( value ) ) {
		return 'flag';
	}

	return typeof value === 'number' ? 'amount' : 'text';
}

/** As a template's `if` sees it. */
function isOn( value: unknown ): boolean {
	return value && typeof value === 'object'
		? Object.keys( value ).length > 0
		: !! value && value !== '0';
}

/** A limit without a time takes in its whole day. */
function compareDates( date: string, limit: string ): number {
	const start = date.slice( 0, limit.length );
	if ( start === limit || ! /^\d{4}-/.test( date ) ) {
		return 0;
	}

	return start < limit ? -1 : 1;
}

/** PHP's and JavaScript's patterns disagree on which of these are spaces. */
function plainSpaces( text: string ): string {
	return text.replace( /[\p{Z}\ufeff]/gu, ' ' );
}

/** An image counts as one character. */
function textOfHtml( html: string ): string {
	const template = document.createElement( 'template' );
	template.innerHTML = html;
	template.content
		.querySelectorAll( 'img, script, style, textarea, title, iframe' )
		.forEach( ( element ) =>
			element.replaceWith( element.localName === 'img' ? '\ufffc' : '' )
		);

	return template.content.textContent ?? '';
}
