<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css;

use RuntimeException;

/**
 * Cuts CSS or SCSS into comments, strings, unquoted URLs, words, white space and single characters.
 * It accepts anything, and the tokens put together are the text again.
 *
 * @internal
 */
final class Tokens {
	private const COMMENT      = '/\*(?:[^*]++|\*(?!/))*+(?:\*/)?';
	private const SASS_COMMENT = '(?<![:/])//[^\n]*+';
	private const STRING       = '"(?:[^"\\\\\n]++|\\\\.)*+"|\'(?:[^\'\\\\\n]++|\\\\.)*+\'';
	private const URL          = 'url\(\s*+(?:[^"\'()\\\\\s]++|\\\\[0-9a-f]{1,6}\s?|\\\\.)*+\s*+\)';
	private const WORD         = '[@$]?(?:[\w.%\x80-\xff-]++|\\\\[0-9a-f]{1,6}\s?|\\\\.)++';

	private const OPENERS = array( '(', '[', '{', '#{' );
	private const CLOSERS = array( ')', ']', '}' );

	/** @return list<string> */
	public static function of_css( string $text ): array {
		return self::cut( $text, '' );
	}

	/** @return list<string> With `//` comments, and `#{` as one token. */
	public static function of_scss( string $text ): array {
		return self::cut( $text, self::SASS_COMMENT . '|#\{|' );
	}

	public static function is_comment( string $token ): bool {
		return str_starts_with( $token, '/*' ) || str_starts_with( $token, '//' );
	}

	public static function is_space( string $token ): bool {
		return '' !== $token && strspn( $token, " \t\n\r\f\v" ) === strlen( $token );
	}

	public static function is_blank( string $token ): bool {
		return self::is_space( $token ) || self::is_comment( $token );
	}

	public static function is_string( string $token ): bool {
		return strlen( $token ) > 1 && ( '"' === $token[0] || "'" === $token[0] );
	}

	public static function is_url( string $token ): bool {
		return 0 === strncasecmp( $token, 'url(', 4 );
	}

	/** 1 for an opening bracket, -1 for a closing one, else 0. */
	public static function nesting( string $token ): int {
		return (int) in_array( $token, self::OPENERS, true ) - (int) in_array( $token, self::CLOSERS, true );
	}

	/**
	 * @param list<string> $tokens
	 * @return int|null The position of the bracket that closes the one at `$open`.
	 */
	public static function closer( array $tokens, int $open ): ?int {
		$depth = 0;
		for ( $at = $open; isset( $tokens[ $at ] ); $at++ ) {
			$depth += self::nesting( $tokens[ $at ] );
			if ( 0 === $depth ) {
				return $at;
			}
		}

		return null;
	}

	/**
	 * @param list<string> $tokens
	 * @return non-empty-list<list<string>> The parts between separators that are outside brackets.
	 */
	public static function split( array $tokens, string $separator ): array {
		$parts = array();
		$part  = array();
		$depth = 0;

		foreach ( $tokens as $token ) {
			$depth += self::nesting( $token );
			if ( 0 === $depth && $separator === $token ) {
				$parts[] = $part;
				$part    = array();
			} else {
				$part[] = $token;
			}
		}

		return array( ...$parts, $part );
	}

	/**
	 * @param list<string> $tokens
	 * @return list<string> Without comments and white space at either end.
	 */
	public static function trim( array $tokens ): array {
		$solid = array_keys( array_filter( $tokens, static fn( string $token ): bool => ! self::is_blank( $token ) ) );

		return $solid ? array_slice( $tokens, $solid[0], end( $solid ) - $solid[0] + 1 ) : array();
	}

	/**
	 * @return list<string>
	 * @throws RuntimeException If PCRE gives up.
	 */
	private static function cut( string $text, string $extra ): array {
		if ( false === preg_match_all( '~\s++|' . self::COMMENT . "|$extra" . self::STRING . '|' . self::URL . '|' . self::WORD . '|.~is', $text, $found ) ) {
			throw new RuntimeException( preg_last_error_msg() );
		}

		return $found[0];
	}
}
