<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Compiling;

use Blockstudio\Project\FileSignature;

/**
 * The state of the files that a build was made from: each path's signature and content hash.
 * A file is read only when its signature has changed.
 *
 * @internal
 * @phpstan-type Watched array<string, array{string, string}>
 */
final class WatchedFiles {
	private const MOST_CANDIDATES = 500;

	/**
	 * @param array<string> $paths Files or folders, which need not exist.
	 * @param Watched       $known
	 * @return Watched
	 */
	public static function look_at( array $paths, array $known = array() ): array {
		$watched = array();

		foreach ( $paths as $path ) {
			$signature = FileSignature::of( $path );
			if ( '' === $signature ) {
				$watched[ $path ] = array( '', is_dir( $path ) ? hash( 'xxh64', implode( '/', self::names_in( $path ) ) ) : '' );
			} else {
				$watched[ $path ] = ( $known[ $path ][0] ?? null ) === $signature ? $known[ $path ] : array( $signature, FileSignature::content( $path ) );
			}
		}

		return $watched;
	}

	/**
	 * @param Watched $before
	 * @param Watched $now    The same paths.
	 */
	public static function have_changed( array $before, array $now ): bool {
		return array_column( $before, 1 ) !== array_column( $now, 1 );
	}

	/**
	 * A compiler that fails does not say what it read. These are the folders and stylesheets where the fix is likely to come.
	 *
	 * @param list<string> $folders
	 * @return list<string>
	 */
	public static function candidates( array $folders ): array {
		$paths = array();

		for ( $count = 0; $folders && $count < self::MOST_CANDIDATES; $count++ ) {
			$path    = array_shift( $folders );
			$paths[] = $path;

			foreach ( is_dir( $path ) ? self::names_in( $path ) : array() as $name ) {
				if ( str_ends_with( $name, 'css' ) || ( 'node_modules' !== $name && is_dir( "$path/$name" ) ) ) {
					$folders[] = "$path/$name";
				}
			}
		}

		return $paths;
	}

	/** @return array<string> */
	private static function names_in( string $folder ): array {
		$names = is_readable( $folder ) ? scandir( $folder ) : false;

		return array_filter( false === $names ? array() : $names, static fn( string $name ): bool => '.' !== $name[0] );
	}
}
