<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Validation;

use Blockstudio\Fields\Items;
use Blockstudio\Fields\Types\RepeaterField;
use WP_HTML_Tag_Processor;

/**
 * How the rules read a type's value: which texts it holds, and what `min` and `max` are compared with.
 * The editor's twin is src/fields/validation/measures.ts.
 *
 * @internal
 */
enum Measure: string {
	case Text   = 'text';
	case Html   = 'html';
	case Amount = 'amount';
	case Date   = 'date';
	case Items  = 'items';
	case Words  = 'words';
	case Rows   = 'rows';
	case Flag   = 'flag';
	/** For users' types, by the shape of the value. */
	case Any = 'any';

	/** The members that stand for an object: a choice, a link, an icon, an attribute, a file. */
	private const MEMBERS = array( 'attribute', 'url', 'icon', 'value', 'ID', 'id' );

	/** @param array<mixed> $field */
	public static function of( array $field ): self {
		return match ( $field['type'] ?? null ) {
			'text', 'textarea', 'code', 'link', 'icon', 'color', 'gradient', 'radio', 'html-tag' => self::Text,
			'richtext', 'wysiwyg'             => self::Html,
			'number', 'range', 'unit'         => self::Amount,
			'date', 'datetime'                => self::Date,
			'checkbox', 'token', 'attributes' => self::Items,
			'select', 'files'                 => empty( $field['multiple'] ) ? self::Text : self::Items,
			'classes'                         => self::Words,
			'repeater'                        => self::Rows,
			'toggle'                          => self::Flag,
			default                           => self::Any,
		};
	}

	/** @return list<string> None for an empty value. A value without text, such as a row, gives a mark. */
	public function texts( mixed $value ): array {
		$texts = match ( $this->for_value( $value ) ) {
			self::Flag  => array( empty( $value ) ? '' : '1' ),
			self::Rows  => array_map( static fn(): string => '1', RepeaterField::rows( $value ) ),
			self::Items => self::items( $value ),
			self::Words => explode( ' ', strtr( self::plain_spaces( implode( ' ', self::items( $value ) ) ), "\t\n\r", '   ' ) ),
			self::Html  => array( self::text_of_html( self::items( $value )[0] ?? '' ) ),
			default     => array_slice( self::items( $value ), 0, 1 ),
		};

		return array_values( array_filter( array_map( self::plain_spaces( ... ), $texts ), static fn( string $text ): bool => '' !== trim( $text, " \t\n\r\f\v" ) ) );
	}

	/**
	 * Negative if the value is below the limit, positive if above. Zero also where they cannot be compared.
	 *
	 * @param list<string> $texts What `texts()` gave.
	 */
	public function compare( mixed $value, array $texts, float|string $limit ): int {
		$text = $texts[0] ?? '';

		return match ( $this->for_value( $value ) ) {
			self::Text, self::Html => mb_strlen( $text, 'UTF-8' ) <=> $limit,
			self::Amount           => preg_match( '~^ *[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?~i', $text, $number ) ? (float) $number[0] <=> $limit : 0,
			self::Date             => preg_match( '~^\d{4}-~', $text ) ? strcmp( substr( $text, 0, strlen( (string) $limit ) ), (string) $limit ) : 0,
			default                => count( $texts ) <=> $limit,
		};
	}

	private function for_value( mixed $value ): self {
		return match ( true ) {
			self::Any !== $this                               => $this,
			is_int( $value ), is_float( $value )              => self::Amount,
			is_bool( $value )                                 => self::Flag,
			! is_array( $value )                              => self::Text,
			array_is_list( $value ) && ! is_array( $value[0] ?? null ) => self::Items,
			array_is_list( $value )                           => self::Rows,
			default                                           => self::Flag,
		};
	}

	/** @return list<string> */
	private static function items( mixed $value ): array {
		return array_map( 'strval', array_values( array_filter( Items::values( $value, self::MEMBERS ), static fn( mixed $item ): bool => true !== $item ) ) );
	}

	/** The two engines disagree on which of these are spaces. */
	private static function plain_spaces( string $text ): string {
		return preg_replace( '~[\p{Z}\x{feff}]~u', ' ', $text ) ?? $text;
	}

	/** An image counts as one character. */
	private static function text_of_html( string $html ): string {
		$text   = '';
		$tokens = new WP_HTML_Tag_Processor( $html );
		while ( $tokens->next_token() ) {
			$text .= match ( $tokens->get_token_name() ) {
				'#text' => $tokens->get_modifiable_text(),
				'IMG'   => "\u{fffc}",
				default => '',
			};
		}

		return $text;
	}
}
