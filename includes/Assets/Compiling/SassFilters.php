<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Compiling;

use Blockstudio\Project\Paths;

/**
 * What the site's filters add to Sass, for files and for fields.
 *
 * @internal
 */
final class SassFilters {
	/** @return list<string> */
	public static function import_paths(): array {
		/**
		 * Filters the folders where Sass looks for an import that is not beside the importing file.
		 *
		 * @param string[] $folders None by default.
		 */
		$folders = apply_filters( 'blockstudio/assets/process/scss/import_paths', array() );
		$folders = apply_filters( 'blockstudio/assets/process/scss/importPaths', $folders ); // phpcs:ignore WordPress.NamingConventions.ValidHookName -- Its legacy name.

		return array_values( array_map( Paths::normalize( ... ), array_filter( (array) $folders, static fn( mixed $folder ): bool => is_string( $folder ) && '' !== $folder ) ) );
	}

	public static function prelude( string $path, string $source ): string {
		/**
		 * Filters the Sass that is put before a source.
		 *
		 * @param string $prelude Empty by default.
		 * @param string $path    The source's path. Empty for a code field.
		 * @param string $source  Its text.
		 */
		$prelude = apply_filters( 'blockstudio/assets/process/scss/prelude', '', $path, $source );

		return is_string( $prelude ) ? $prelude : '';
	}
}
