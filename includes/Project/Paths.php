<?php

declare(strict_types=1);

namespace Blockstudio\Project;

/**
 * Turns file paths into the names and URLs that the site knows them by.
 *
 * @internal
 */
final class Paths {
	/** Forward slashes, no `.` or `..`, no trailing slash. Symlinks stay as they are. */
	public static function normalize( string $path ): string {
		$path = wp_normalize_path( $path );

		if ( str_contains( $path, '/.' ) ) {
			$segments = array();
			foreach ( explode( '/', $path ) as $segment ) {
				if ( '..' === $segment && count( $segments ) > 1 ) {
					array_pop( $segments );
				} elseif ( '.' !== $segment ) {
					$segments[] = $segment;
				}
			}
			$path = implode( '/', $segments );
		}

		return rtrim( $path, '/' );
	}

	/** The part of a path below a folder, or null if it lies elsewhere. Both are normalized already. */
	public static function below( string $folder, string $path ): ?string {
		return str_starts_with( "$path/", "$folder/" ) ? substr( $path, strlen( $folder ) + 1 ) : null;
	}

	/** PHP resolves symlinks in `__DIR__`. This leads such a path back to where the site links it. */
	public static function on_site( string $path ): string {
		$path = self::normalize( $path );
		if ( null !== self::below( self::normalize( WP_CONTENT_DIR ), $path ) ) {
			return $path;
		}

		$found   = $path;
		$longest = 0;
		foreach ( self::possible_links( basename( $path ) ) as $link ) {
			$target = wp_normalize_path( (string) realpath( $link ) );
			$rest   = self::below( $target, $path );
			if ( null !== $rest && strlen( $target ) > $longest ) {
				$found   = self::normalize( "$link/$rest" );
				$longest = strlen( $target );
			}
		}

		return $found;
	}

	/** The path relative to the content folder, or whole if it lies outside. */
	public static function display( string $path ): string {
		$path = self::on_site( $path );

		return self::below( self::normalize( WP_CONTENT_DIR ), $path ) ?? $path;
	}

	/** The URL without a trailing slash, or null for a path that the web server does not serve. */
	public static function url( string $path ): ?string {
		$path  = self::on_site( $path );
		$roots = array(
			WP_CONTENT_DIR  => content_url( ... ),
			WP_PLUGIN_DIR   => plugins_url( ... ),
			WPMU_PLUGIN_DIR => static fn(): string => WPMU_PLUGIN_URL,
			ABSPATH         => site_url( ... ),
		);

		foreach ( $roots as $root => $root_url ) {
			$rest = self::below( self::normalize( $root ), $path );
			if ( null !== $rest ) {
				return rtrim( $root_url() . '/' . self::encode( $rest ), '/' );
			}
		}

		return null;
	}

	public static function encode( string $relative_path ): string {
		return str_replace( '%2F', '/', rawurlencode( $relative_path ) );
	}

	/** @return list<string> */
	private static function possible_links( string $name ): array {
		$themes = array( get_stylesheet_directory(), get_template_directory() );

		return array(
			WP_CONTENT_DIR,
			WP_PLUGIN_DIR,
			WPMU_PLUGIN_DIR,
			WPMU_PLUGIN_DIR . "/$name",
			WPMU_PLUGIN_DIR . '/blockstudio',
			...$themes,
			...array_map( static fn( string $theme ): string => "$theme/vendor/blockstudio/blockstudio", $themes ),
			...array_map( 'strval', array_keys( $GLOBALS['wp_plugin_paths'] ?? array() ) ),
		);
	}
}
