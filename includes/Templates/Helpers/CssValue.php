<?php

declare(strict_types=1);

namespace Blockstudio\Templates\Helpers;

/**
 * Keeps a text inside the one CSS declaration that it is the value of.
 *
 * @internal
 */
final class CssValue {
	/** Strings, and brackets nested to any depth, with nothing that ends a declaration outside them. */
	private const WHOLE_VALUE = <<<'PATTERN'
	~^
		(?: (?<part> [^"'()\[\]{};\\/]++ | /(?!\*) | \\. | (?<string> "(?:[^"\\\n\r\f]++|\\.)*+" | '(?:[^'\\\n\r\f]++|\\.)*+' )
			| \( (?: (?&part) | ; )*+ \) | \[ (?: (?&part) | ; )*+ \] | \{ (?: (?&part) | ; )*+ \} ) )*+
	$~xsD
	PATTERN;

	/** A well-formed value stays as it is. In any other, the punctuation is escaped. */
	public static function contain( string $text ): string {
		// An unquoted URL ends at its first `)`, even one that looks as if it stood in a string.
		$is_whole = preg_match( self::WHOLE_VALUE, $text ) && ! preg_match( '~\\\\[^"\']*\(|url\(\s*+[^"\'\s)][^)]*["\'(\[{]~i', $text );

		return $is_whole ? $text : addcslashes( $text, '"\'()[]{};\\/' );
	}
}
