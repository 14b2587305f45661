<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

/**
 * Picks the stylesheets that go into the page as text, to save a request each.
 *
 * @internal
 */
final class InlineBudget {
	private int $spent = 0;

	/** @param int|null $limit Bytes for us alone. Null shares WordPress's budget with WordPress. */
	public function __construct( private readonly ?int $limit ) {}

	/**
	 * The smallest first, as WordPress does it.
	 *
	 * @param array<Asset> $assets
	 * @return list<Asset>
	 */
	public function take( array $assets ): array {
		$styles = array_filter( $assets, static fn( Asset $asset ): bool => ! $asset->is_script && ! $asset->wants_inlining && $asset->is_movable );
		$limit  = $styles ? $this->limit ?? self::left_by_wordpress() : 0;
		$taken  = array();
		usort( $styles, static fn( Asset $one, Asset $other ): int => $one->size <=> $other->size );

		foreach ( $styles as $style ) {
			if ( $this->spent + $style->size <= $limit ) {
				$this->spent += $style->size;
				$taken[]      = $style;
			}
		}

		return $taken;
	}

	private static function left_by_wordpress(): int {
		$default = is_wp_version_compatible( '6.9' ) ? 40000 : 20000;
		$left    = (int) apply_filters( 'styles_inline_size_limit', $default ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- WordPress's own filter.
		$styles  = wp_styles();

		foreach ( array_intersect_key( $styles->registered, array_flip( array( ...$styles->queue, ...$styles->done ) ) ) as $style ) {
			// WordPress takes the URL from a file that it inlines, and puts the text first.
			if ( ! $style->src && isset( $style->extra['path'], $style->extra['after'][0] ) ) {
				$left -= strlen( (string) $style->extra['after'][0] );
			}
		}

		return $left;
	}
}
