<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Icons;

/**
 * One sub-set, as `bin/icons/pack.ts` wrote it. Only the bytes of the icon that is asked for are read.
 *
 * @internal
 */
final class IconPack {
	/** @var array<array{int, int<0, max>}> Offset and length by name. Empty in a checkout that is not built. */
	private readonly array $places;

	/** @param string $path Without an extension. */
	public function __construct( private readonly string $path ) {
		$this->places = is_file( "$path.php" ) && is_file( "$path.txt" ) ? require "$path.php" : array();
	}

	public function svg( string $name ): string {
		if ( ! isset( $this->places[ $name ] ) ) {
			return '';
		}

		// phpcs:ignore WordPress.WP.AlternativeFunctions -- Part of a local file.
		return (string) file_get_contents( "{$this->path}.txt", false, null, ...$this->places[ $name ] );
	}

	/** @return list<string> The names that hold every word, first those that start with the first word. */
	public function search( string $text ): array {
		$words = preg_split( '/[\s_-]+/', strtolower( $text ), -1, PREG_SPLIT_NO_EMPTY );
		$names = array_map( 'strval', array_keys( $this->places ) );
		if ( ! $words ) {
			return $names;
		}

		foreach ( array_unique( $words ) as $word ) {
			$names = array_filter( $names, static fn( string $name ): bool => str_contains( $name, $word ) );
		}
		$best = array_filter( $names, static fn( string $name ): bool => str_starts_with( $name, $words[0] ) );

		return array_values( $best + $names );
	}
}
