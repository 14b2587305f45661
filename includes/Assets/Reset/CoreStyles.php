<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Reset;

use WP_Block_Type_Registry;

/**
 * Keeps WordPress's own block styles from being printed.
 *
 * They are left out by handle at the moment of printing. That catches those enqueued late or as a
 * dependency, linked or inlined, and a theme's stylesheet that depends on one of them still loads.
 *
 * @internal
 */
final class CoreStyles {
	private const HANDLES = array( 'wp-block-library', 'wp-block-library-theme', 'global-styles', 'wp-reset-editor-styles' );

	public static function remove(): void {
		// Saves building them. It would also take the Customizer's Additional CSS into `global-styles`.
		remove_action( 'wp_enqueue_scripts', 'wp_enqueue_global_styles' );
		remove_action( 'wp_footer', 'wp_enqueue_global_styles', 1 );

		add_filter( 'print_styles_array', array( self::class, 'leave_out' ) );
	}

	/**
	 * @param array<string> $handles
	 * @return list<string>
	 */
	public static function leave_out( array $handles ): array {
		return array_values( array_filter( array_map( static fn( string $handle ): ?string => self::is_core( $handle ) ? self::additions_to( $handle ) : $handle, $handles ) ) );
	}

	/** Not every `wp-block-*` is a block's: there are `wp-block-editor` and `wp-block-template-skip-link`. */
	private static function is_core( string $handle ): bool {
		return in_array( $handle, self::HANDLES, true )
			|| ( preg_match( '/^wp-block-(.+?)(?:-theme)?$/', $handle, $found ) && WP_Block_Type_Registry::get_instance()->is_registered( "core/$found[1]" ) );
	}

	/** A handle for the CSS that a theme attached to a core one, as `register_block_style()` does. */
	private static function additions_to( string $handle ): ?string {
		$style = wp_styles()->registered[ $handle ] ?? null;
		if ( null === $style || 'global-styles' === $handle ) {
			return null;
		}

		// WordPress inlines a small file by putting it first, and marks its own places with a comment.
		$is_inlined = ! $style->src && isset( $style->extra['path'] );
		$additions  = array_slice( array_filter( (array) ( $style->extra['after'] ?? array() ) ), $is_inlined ? 1 : 0 );
		$additions  = (array) preg_grep( '~^/\*[^*]*\*/$~', $additions, PREG_GREP_INVERT );
		if ( ! $additions ) {
			return null;
		}

		$kept = 'blockstudio-added-to-' . str_replace( 'wp-block-', '', $handle );
		wp_styles()->add( $kept, false );
		wp_styles()->add_data( $kept, 'after', array_values( $additions ) );

		return $kept;
	}
}
