<?php

declare(strict_types=1);

namespace Blockstudio\Editor\Policies;

use WP_Block_Pattern_Categories_Registry;
use WP_Theme;

/**
 * The settings below `blockEditor/patterns` that need more than a switch.
 *
 * @internal
 */
final class PatternPolicy {
	/** The registry has no filter and keeps the order of registration, so everything is registered anew. */
	public function arrange_categories( Rules $rules ): void {
		$registry   = WP_Block_Pattern_Categories_Registry::get_instance();
		$categories = $registry->get_all_registered();

		foreach ( $categories as $category ) {
			$registry->unregister( $category['name'] );
		}
		foreach ( $rules->arrange( $categories, 'name', 'label' ) as $category ) {
			$registry->register( $category['name'], $category );
		}
	}

	/**
	 * A theme's patterns stay registered, because its templates are made of them.
	 *
	 * @param array<mixed> $patterns As the REST API lists them.
	 * @return array<mixed>
	 */
	public function hide_from_inserter( WP_Theme $theme, array $patterns ): array {
		$parent = $theme->parent();
		$slugs  = array_column( array( ...array_values( $theme->get_block_patterns() ), ...array_values( $parent ? $parent->get_block_patterns() : array() ) ), 'slug' );

		foreach ( array_filter( $patterns, 'is_array' ) as $position => $pattern ) {
			if ( in_array( $pattern['name'] ?? null, $slugs, true ) || 'pattern-directory/theme' === ( $pattern['source'] ?? null ) ) {
				$patterns[ $position ] = array( 'inserter' => false ) + $pattern;
			}
		}

		return $patterns;
	}
}
