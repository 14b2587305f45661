<?php

declare(strict_types=1);

namespace Blockstudio\Editor\Styles;

use Blockstudio\Project\Paths;

/**
 * Reads the CSS of style handles from this server's files, in a REST request, where few handles are registered.
 *
 * Those of the front end are found by running its hook. Callbacks of the admin's hooks count on a screen,
 * so the editor's screen notes its handles instead.
 *
 * @internal
 * @phpstan-type Style array{url: string, inline: string}
 */
final class StyleHandles {
	private const TRANSIENT = 'blockstudio_editor_styles';

	/** @param list<string> $handles */
	public function note( array $handles ): void {
		if ( array() === $handles ) {
			return;
		}

		$styles = array_filter( array_map( $this->registered( ... ), array_combine( $handles, $handles ) ) );
		if ( get_transient( self::TRANSIENT ) !== $styles ) {
			set_transient( self::TRANSIENT, $styles, WEEK_IN_SECONDS );
		}
	}

	/** Null if the handle is unknown, or its file is not on this server. */
	public function css( string $handle ): ?string {
		// WordPress registers this one at a time that depends on the theme.
		if ( 'global-styles' === $handle ) {
			return wp_get_global_stylesheet();
		}

		$style = $this->noted( $handle ) ?? $this->registered( $handle ) ?? $this->on_front_end( $handle );
		if ( null === $style || '' === $style['url'] ) {
			return $style['inline'] ?? null;
		}

		$file = self::local_file( $style['url'] );

		// phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
		return null === $file ? null : file_get_contents( $file ) . "\n" . $style['inline'];
	}

	/** @return Style|null */
	private function noted( string $handle ): ?array {
		$styles = get_transient( self::TRANSIENT );

		return is_array( $styles ) ? $styles[ $handle ] ?? null : null;
	}

	/** @return Style|null */
	private function registered( string $handle ): ?array {
		$style = wp_styles()->registered[ $handle ] ?? null;

		return null === $style ? null : array(
			'url'    => is_string( $style->src ) ? $style->src : '',
			'inline' => implode( "\n", array_filter( (array) ( $style->extra['after'] ?? array() ), 'is_string' ) ),
		);
	}

	/** @return Style|null */
	private function on_front_end( string $handle ): ?array {
		if ( ! did_action( 'wp_enqueue_scripts' ) ) {
			ob_start();
			try {
				wp_enqueue_scripts();
			} finally {
				ob_end_clean();
			}
		}

		return $this->registered( $handle );
	}

	private static function local_file( string $url ): ?string {
		$is_relative = str_starts_with( $url, '/' ) && ! str_starts_with( $url, '//' );
		$address     = self::address( $is_relative ? site_url( $url ) : $url );
		$roots       = array(
			array( get_stylesheet_directory_uri(), get_stylesheet_directory() ),
			array( get_template_directory_uri(), get_template_directory() ),
			array( plugins_url(), WP_PLUGIN_DIR ),
			array( WPMU_PLUGIN_URL, WPMU_PLUGIN_DIR ),
			array( content_url(), WP_CONTENT_DIR ),
			array( site_url(), ABSPATH ),
		);

		foreach ( $roots as [ $root_url, $folder ] ) {
			$rest = Paths::below( self::address( $root_url ), $address );
			$file = "$folder/$rest";
			if ( null !== $rest && str_ends_with( strtolower( $file ), '.css' ) && is_file( $file ) && is_readable( $file ) ) {
				return $file;
			}
		}

		return null;
	}

	/** The host and path of a URL. */
	private static function address( string $url ): string {
		return Paths::normalize( wp_parse_url( $url, PHP_URL_HOST ) . rawurldecode( (string) wp_parse_url( $url, PHP_URL_PATH ) ) );
	}
}
