<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css;

use Blockstudio\Project\InvalidFile;
use Blockstudio\Project\Json\Encoding;
use Blockstudio\Project\Json\Malformed;
use Blockstudio\Project\Problem;

/**
 * Reads a stylesheet however it was saved, and fills in `%selector%`.
 *
 * @internal
 */
final class SourceText {
	public const SELECTOR = '%selector%';

	/** @throws InvalidFile If it is not text, or in a code page that it does not name. */
	public static function read( string $bytes, string $path, string $scope_class ): string {
		try {
			$text = self::decode( $bytes );
		} catch ( Malformed $error ) {
			$message = __( 'The stylesheet is neither UTF-8 nor UTF-16 text. It may have been saved in a legacy code page.', 'blockstudio' );

			throw new InvalidFile( new Problem( 'style_encoding', $message, __( 'Save it as UTF-8.', 'blockstudio' ), $path, $error->problem( $path )->line ), $error );
		}

		// It is UTF-8 now, whatever it says.
		$text = (string) preg_replace( '/^@charset "[^"\n]*";/', '', $text );

		return '' === $scope_class ? $text : str_replace( self::SELECTOR, ".$scope_class", $text );
	}

	/** @throws Malformed If the bytes cannot be read. */
	private static function decode( string $bytes ): string {
		try {
			return Encoding::to_utf8( $bytes );
		} catch ( Malformed ) {
			return Encoding::to_utf8( self::repair( $bytes ) );
		}
	}

	private static function repair( string $bytes ): string {
		if ( function_exists( 'mb_convert_encoding' ) && 1 === preg_match( '/^@charset "(?:iso-8859-1|latin1|windows-1252)";/i', $bytes ) ) {
			return (string) mb_convert_encoding( $bytes, 'UTF-8', 'Windows-1252' );
		}

		// A name in a comment is no reason to lose a stylesheet.
		$clean = static fn( string $token ): string => Tokens::is_comment( $token ) ? (string) preg_replace( '/[\x80-\xff]/', '?', $token ) : $token;

		return implode( '', array_map( $clean, Tokens::of_scss( $bytes ) ) );
	}
}
