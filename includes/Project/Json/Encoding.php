<?php

declare(strict_types=1);

namespace Blockstudio\Project\Json;

/**
 * Turns a file's bytes into UTF-8 with Unix line ends. It never guesses a code page.
 *
 * @internal
 */
final class Encoding {
	private const UTF8_MARK = "\xEF\xBB\xBF";

	/** @throws Malformed If the bytes are neither UTF-8 nor UTF-16. */
	public static function to_utf8( string $bytes ): string {
		$text = match ( true ) {
			1 === preg_match( '/^(\xFF\xFE\0\0|\0\0|.\0\0\0)/s', $bytes ) => throw new Malformed( Cause::NotText ),
			1 === preg_match( '/^(\xFF\xFE|.\0)/s', $bytes )              => self::from_utf16( $bytes, '$2$1' ),
			1 === preg_match( '/^(\xFE\xFF|\0)/', $bytes )                => self::from_utf16( $bytes, '$1$2' ),
			default                                                       => $bytes,
		};

		$text = (string) preg_replace( '/^(?:' . self::UTF8_MARK . ')+/', '', $text );
		$text = (string) preg_replace( '/\r\r?\n|\r/', "\n", $text );

		if ( ! self::is_utf8( $text ) ) {
			throw new Malformed( Cause::CodePage, self::first_bad_line( $text ) );
		}

		return $text;
	}

	/** JSON's `\u` escapes are UTF-16 code units, so this needs neither mbstring nor iconv. */
	private static function from_utf16( string $bytes, string $byte_order ): string {
		$escapes = preg_replace( '/(..)(..)/', '\\\\u' . $byte_order, bin2hex( $bytes ) );
		$text    = 0 === strlen( $bytes ) % 2 ? json_decode( "\"$escapes\"" ) : null;

		return is_string( $text ) ? $text : throw new Malformed( Cause::NotText );
	}

	private static function first_bad_line( string $text ): int {
		foreach ( explode( "\n", $text ) as $index => $line ) {
			if ( ! self::is_utf8( $line ) ) {
				return $index + 1;
			}
		}

		return 1;
	}

	private static function is_utf8( string $text ): bool {
		return 1 === preg_match( '//u', $text );
	}
}
