<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

use Blockstudio\Blocks\Catalog;

/**
 * Puts assets into WordPress's registries, under their ids.
 *
 * @internal
 */
final class Handles {
	public function __construct( private readonly Catalog $blocks, private readonly AssetCatalog $assets ) {}

	/** So that a theme can enqueue any block's file. This runs on every page, for every file, and makes no Asset unless it must. */
	public function register_all(): void {
		if ( ! $this->assets->has_any() || ! $this->assets->is_enabled() ) {
			return;
		}

		$registries  = array(
			'css' => wp_styles(),
			'js'  => wp_scripts(),
		);
		$is_filtered = has_filter( 'blockstudio/assets/enable' );
		$overridden  = $this->blocks->section( 'overrides' );

		// The first to register a handle keeps it, and the last instance's block counts.
		foreach ( array_reverse( $this->blocks->instances(), true ) as $root => $instance ) {
			$url = $this->assets->root_url( $root );

			foreach ( null === $url ? array() : $instance->index->section( 'assets' ) as $folder ) {
				foreach ( $folder['files'] as $record ) {
					if ( $record['placements'] && ! isset( $overridden[ $folder['owner'] ] ) && ( ! $is_filtered || $this->assets->is_allowed( $this->assets->asset( $root, $record ) ) ) ) {
						$registries[ $record['type'] ]->add( $record['id'], "$url/{$record['location']}", array(), $record['hash'] );
					}
				}
			}
		}

		array_map( $this->register( ... ), $overridden ? $this->assets->for_page( array_keys( $overridden ) ) : array() );
		add_filter( 'wp_script_attributes', $this->mark_module( ... ) );
	}

	public function enqueue( Placement $placement ): void {
		foreach ( $this->assets->placed( $placement ) as $asset ) {
			$this->register( $asset );

			if ( $asset->is_script ) {
				wp_enqueue_script( $asset->id );
			} else {
				wp_enqueue_style( $asset->id );
			}
		}
	}

	private function register( Asset $asset ): void {
		if ( $asset->is_script ) {
			if ( wp_register_script( $asset->id, $asset->url ?? false, array(), $asset->hash, true ) && null === $asset->url ) {
				wp_add_inline_script( $asset->id, Tags::script_text( $asset ) );
			}
		} elseif ( wp_register_style( $asset->id, $asset->url ?? false, array(), $asset->hash ) && null === $asset->url ) {
			wp_add_inline_style( $asset->id, Tags::style_text( $asset ) );
		}
	}

	/**
	 * A block's script is a module, also when a theme enqueues it by its handle.
	 *
	 * @param array<string, mixed> $attributes
	 * @return array<string, mixed>
	 */
	private function mark_module( array $attributes ): array {
		$id = (string) ( $attributes['id'] ?? '' );
		if ( ! str_starts_with( $id, 'blockstudio-' ) || ! str_ends_with( $id, '-js-js' ) ) {
			return $attributes;
		}

		return array( 'type' => 'module' ) + $attributes;
	}
}
