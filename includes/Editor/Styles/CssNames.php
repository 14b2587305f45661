<?php

declare(strict_types=1);

namespace Blockstudio\Editor\Styles;

use Blockstudio\Project\ByteOrderMark;

/**
 * Lists the classes that a stylesheet selects and the variables that it declares.
 * `.md\:w-1\/2 { --gap: .5rem }` has the class `md:w-1/2` and the variable `--gap`.
 *
 * @internal
 */
final class CssNames {
	private const ESCAPE = '\\\\(?:[0-9a-f]{1,6}\s?|[^\n])';
	private const NAME   = '(?:[\w\x80-\xff-]++|' . self::ESCAPE . ')++';

	/** Comments, strings and URLs, in which nothing is a name. An unclosed one runs as far as it does for a browser. */
	private const OPAQUE = '~\\\\.(*SKIP)(*FAIL)|/\*(?:[^*]++|\*(?!/))*+(?:\*/)?|"(?:[^"\\\\\n]++|\\\\.)*+"?|\'(?:[^\'\\\\\n]++|\\\\.)*+\'?|url\((?!\s*+["\'])[^)]*+~is';

	/** @return list<string> */
	public static function classes( string $css ): array {
		$selectors = array();
		foreach ( self::statements( $css ) as $statement ) {
			if ( str_ends_with( $statement, '{' ) && 1 !== preg_match( '/^\s*+@(?!scope)/i', $statement ) ) {
				$selectors[] = $statement;
			}
		}

		return self::names( '/\\\\.(*SKIP)(*FAIL)|\.(?!\d)(' . self::NAME . ')/i', implode( '', $selectors ) );
	}

	/** @return list<string> */
	public static function variables( string $css ): array {
		$name = '(--' . self::NAME . ')';

		return self::names( "/(?|(?:^|[{;}])\s*+$name\s*+:|@property\s++$name)/i", self::without_opaque( $css ) );
	}

	/** @return list<string> Each with the `{`, `}` or `;` that ends it. */
	private static function statements( string $css ): array {
		preg_match_all( '/(?:[^{};\\\\]++|\\\\.?)*+[{};]?/s', self::without_opaque( $css ), $found );

		return $found[0];
	}

	private static function without_opaque( string $css ): string {
		return (string) preg_replace( self::OPAQUE, ' ', ByteOrderMark::strip( $css ) );
	}

	/** @return list<string> */
	private static function names( string $pattern, string $text ): array {
		preg_match_all( $pattern, $text, $found );
		$names = array_map( self::unescape( ... ), array_unique( $found[1] ) );

		// This drops what is not UTF-8 too.
		return array_values( array_unique( array_filter( $names, static fn( string $name ): bool => 1 === preg_match( '/^\S+$/Du', $name ) ) ) );
	}

	private static function unescape( string $name ): string {
		return (string) preg_replace_callback(
			'/' . self::ESCAPE . '/i',
			static function ( array $escape ): string {
				$text = substr( $escape[0], 1 );

				return ctype_xdigit( $text[0] ) ? html_entity_decode( '&#x' . trim( $text ) . ';', ENT_QUOTES | ENT_XML1, 'UTF-8' ) : $text;
			},
			$name
		);
	}
}
