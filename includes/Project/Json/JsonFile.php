<?php

declare(strict_types=1);

namespace Blockstudio\Project\Json;

use Blockstudio\Project\InvalidFile;
use Blockstudio\Project\Limit;

/**
 * Reads a user's file that holds one JSON object, however their editor saved it.
 *
 * @internal
 */
final class JsonFile {
	/**
	 * @return array<mixed>
	 * @throws InvalidFile With the line, the cause and the fix.
	 */
	public static function read( string $path ): array {
		try {
			return self::decode( self::bytes( $path ) );
		} catch ( Malformed $malformed ) {
			throw new InvalidFile( $malformed->problem( $path ), $malformed );
		}
	}

	/**
	 * Gives null for a bad file. It translates no message, so it may run before WordPress is ready to.
	 *
	 * @return array<mixed>|null
	 */
	public static function try_read( string $path ): ?array {
		try {
			return self::decode( self::bytes( $path ) );
		} catch ( Malformed ) {
			return null;
		}
	}

	/** @throws Malformed If the file is unreadable or over the limit. */
	public static function bytes( string $path ): string {
		// phpcs:ignore WordPress.PHP.NoSilencedErrors -- A deploy may remove the file at any moment.
		$size = is_file( $path ) ? @filesize( $path ) : false;
		if ( $size > 0 && $size > Limit::JsonBytes->get() ) {
			throw new Malformed( Cause::TooLarge );
		}

		// phpcs:ignore WordPress.PHP.NoSilencedErrors, WordPress.WP.AlternativeFunctions -- As above, and the file is local.
		$bytes = false === $size ? false : @file_get_contents( $path );

		return false === $bytes ? throw new Malformed( Cause::Unreadable ) : $bytes;
	}

	/** @return array<mixed> */
	private static function decode( string $bytes ): array {
		$value = json_decode( $bytes, true );
		if ( is_array( $value ) && '{' === $bytes[ strspn( $bytes, " \t\r\n" ) ] ) {
			return $value;
		}

		return (array) json_decode( Outline::of( Encoding::to_utf8( $bytes ) )->strict_json(), true, flags: JSON_THROW_ON_ERROR );
	}
}
