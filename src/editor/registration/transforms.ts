import { createBlock, type Block } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';
import { dataType, valueFields } from '../../fields';
import { definitionOf, fieldsOf } from '../definitions';
import { reportMistake } from '../mistakes';
import type { TransformDeclaration } from '../server-data';
import { nestFieldValues } from './field-values';

type Attributes = Record< string, unknown >;

export type Transform =
	| {
			type: 'block';
			blocks: string[];
			transform: ( attributes: Attributes, children: Block[] ) => Block;
	  }
	| { type: 'enter'; regExp: RegExp; transform: () => Block }
	| { type: 'prefix'; prefix: string; transform: ( text: string ) => Block };

/** WordPress marks the caret's place with this character. */
const CARET = '\u0086';
const REGEXP_LITERAL = /^\/(.+)\/([a-z]*)$/s;

/** The `from` transforms of a block type, as WordPress takes them. */
export function transformsOf( name: string ): Transform[] {
	return ( definitionOf( name )?.transforms?.from ?? [] ).flatMap(
		( declaration ) => toTransform( name, declaration ) ?? []
	);
}

function toTransform(
	name: string,
	declaration: TransformDeclaration
): Transform | undefined {
	if ( declaration.type === 'block' ) {
		return {
			type: 'block',
			blocks: [ declaration.blocks ?? [] ]
				.flat()
				.filter( ( source ) => valuesFit( source, name ) ),
			transform: ( attributes, children ) =>
				createBlock(
					name,
					nestFieldValues( name, attributes ),
					children
				),
		};
	}

	if ( declaration.type === 'enter' ) {
		const regExp = toRegExp( name, declaration.regExp );

		return (
			regExp && {
				type: 'enter',
				regExp,
				transform: () => createBlock( name ),
			}
		);
	}

	const prefix = declaration.prefix ?? toPrefix( name, declaration.regExp );

	return prefix
		? {
				type: 'prefix',
				prefix,
				transform: ( text ) => createWithText( name, text ),
			}
		: undefined;
}

/** What followed the prefix in the paragraph moves to the block's first rich text. */
function createWithText( name: string, textWithCaret: string ): Block {
	const text = textWithCaret.replace( CARET, '' );
	const field = valueFields( fieldsOf( name ) ).find(
		( { type } ) => type === 'richtext'
	);

	return createBlock(
		name,
		text && field?.id ? nestFieldValues( name, { [ field.id ]: text } ) : {}
	);
}

function valuesFit( source: string, target: string ): boolean {
	const targetFields = valueFields( fieldsOf( target ) );

	return valueFields( fieldsOf( source ) ).every( ( field ) => {
		const twin = targetFields.find( ( { id } ) => id === field.id );

		return ! twin || dataType( twin ) === dataType( field );
	} );
}

function toRegExp( name: string, literal: string ): RegExp | undefined {
	const [ , source = literal, flags = '' ] =
		REGEXP_LITERAL.exec( literal ) ?? [];

	try {
		// With `g` or `y`, every second test of the same text would fail.
		return new RegExp( source, flags.replace( /[gy]/g, '' ) );
	} catch {
		reportMistake(
			name,
			sprintf(
				/* translators: %s: a regular expression. */
				__(
					'%s, in the transforms of its block.json, is not a valid regular expression.',
					'blockstudio'
				),
				literal
			)
		);
		return undefined;
	}
}

/** WordPress compares a prefix as text, so an expression must stand for exactly one. */
function toPrefix( name: string, literal = '' ): string | undefined {
	const source = REGEXP_LITERAL.exec( literal )?.[ 1 ];

	if ( ! source ) {
		return literal;
	}

	const text = source
		.replace( /^\^|(?<!\\)\$$/g, '' )
		.replace( /(\\?.)\{(\d{1,2})\}/g, ( _all, part, count ) =>
			part.repeat( Number( count ) )
		);

	if ( /^(\\\W|[^\\.*+?()[\]{}|])+$/.test( text ) ) {
		return text.replace( /\\(.)/g, '$1' );
	}

	reportMistake(
		name,
		sprintf(
			/* translators: %s: a regular expression. */
			__(
				'%s, in the transforms of its block.json, matches more than one text. Give a fixed “prefix”, or use the type “enter”.',
				'blockstudio'
			),
			literal
		)
	);
	return undefined;
}
