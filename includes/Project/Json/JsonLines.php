<?php

declare(strict_types=1);

namespace Blockstudio\Project\Json;

/**
 * Finds the line on which something is written in a JSON file.
 *
 *     JsonLines::of( $path )->line( '/blockstudio/attributes/0/type' );
 *
 * @internal
 */
final class JsonLines {
	private function __construct( private readonly ?Outline $outline ) {}

	/** In a file that cannot be parsed, everything is on line 1. */
	public static function of( string $path ): self {
		try {
			return new self( Outline::of( Encoding::to_utf8( JsonFile::bytes( $path ) ) ) );
		} catch ( Malformed ) {
			return new self( null );
		}
	}

	/** Makes a JSON pointer (RFC 6901) from keys that may hold slashes. */
	public static function pointer( string|int ...$keys ): string {
		return implode( '', array_map( static fn( string|int $key ): string => '/' . str_replace( array( '~', '/' ), array( '~0', '~1' ), (string) $key ), $keys ) );
	}

	/** The line of a key or list item, or of the nearest thing around it if it is not written. */
	public function line( string $pointer ): int {
		$keys = str_replace( array( '~1', '~0' ), array( '/', '~' ), array_slice( explode( '/', $pointer ), 1 ) );

		return $this->outline?->line( $keys ) ?? 1;
	}

	/** @return list<array{key: string, line: int, earlier_line: int}> */
	public function repeated_keys(): array {
		return $this->outline?->repeated_keys() ?? array();
	}
}
