<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

use Blockstudio\Markup\Attributes;

/**
 * The HTML for an asset.
 *
 * WordPress's registries can only print, which PHP forbids while it finishes an output buffer.
 * So the tags are made here, and pass through the filters that CDN and security plugins use.
 *
 * @internal
 */
final class Tags {
	/**
	 * @param bool $is_small  Whether a stylesheet fits into the page's budget for inline styles.
	 * @param bool $is_routed Whether the Interactivity router may bring in the page. It runs linked scripts only.
	 */
	public static function of( Asset $asset, bool $is_small = false, bool $is_routed = false ): string {
		return $asset->is_script ? self::script( $asset, $is_routed ) : self::style( $asset, $is_small );
	}

	public static function module_preload( string $url ): string {
		return '<link rel="modulepreload" href="' . esc_url( $url ) . "\" />\n";
	}

	/** In CSS, `<\/style` means the same, but does not end the element. */
	public static function style_text( Asset $asset ): string {
		return (string) preg_replace( '~</(?=style)~i', '<\\/', $asset->text() );
	}

	public static function script_text( Asset $asset ): string {
		return (string) preg_replace( array( '~</(?=script)~i', '~<!--~' ), array( '<\\/', '<\\x21--' ), $asset->text() );
	}

	// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals, WordPress.WP.EnqueuedResources -- WordPress's own filters, on the tags that it would print.

	private static function style( Asset $asset, bool $is_small ): string {
		$id = Attributes::from( array( 'id' => $asset->id ) )->html();
		if ( $is_small || $asset->wants_inlining || null === $asset->url ) {
			return "<style$id>" . self::style_text( $asset ) . "</style>\n";
		}

		$url = esc_url( (string) apply_filters( 'style_loader_src', $asset->versioned_url(), $asset->id ) );

		return '' === $url ? '' : (string) apply_filters( 'style_loader_tag', "<link rel=\"stylesheet\"$id href=\"$url\" media=\"all\" />\n", $asset->id, $url, 'all' );
	}

	private static function script( Asset $asset, bool $is_routed ): string {
		$attributes = array(
			'type' => 'module',
			'id'   => $asset->id,
		);
		if ( ( $asset->wants_inlining && ! $is_routed ) || null === $asset->url ) {
			return wp_get_inline_script_tag( self::script_text( $asset ), $attributes );
		}

		$url = (string) apply_filters( 'script_module_loader_src', $asset->versioned_url(), $asset->id );

		$attributes['src']                    = $url;
		$attributes['data-wp-router-options'] = '{"loadOnClientNavigation":true}';

		return '' === $url ? '' : wp_get_script_tag( $attributes );
	}
}
