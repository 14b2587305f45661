<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

use _WP_Dependency;
use Blockstudio\Blocks\Catalog;
use WP_Dependencies;

/**
 * Puts assets into WordPress's registries, under their ids.
 *
 * @internal
 */
final class Handles {
	public function __construct( private readonly Catalog $blocks, private readonly AssetCatalog $assets ) {}

	/**
	 * So that a theme can enqueue any block's file. This runs on every page, for every file, so a handle
	 * points at its source, and is compiled only if WordPress is about to print it.
	 */
	public function register_all(): void {
		if ( ! $this->assets->has_any() || ! $this->assets->is_enabled() ) {
			return;
		}

		$registries  = array(
			'css' => wp_styles(),
			'js'  => wp_scripts(),
		);
		$is_filtered = has_filter( 'blockstudio/assets/enable' );
		$has_scss    = $this->assets->delivers_scss();
		$overridden  = $this->blocks->section( 'overrides' );

		// The first to register a handle keeps it, and the last instance's block counts.
		foreach ( array_reverse( $this->blocks->instances(), true ) as $root => $instance ) {
			$url = $this->assets->root_url( $root );

			foreach ( $instance->index->section( 'assets' ) as $folder ) {
				foreach ( $folder['files'] as $record ) {
					if ( $record['placements'] && ( $has_scss || ! $record['scss'] ) && ! isset( $overridden[ $folder['owner'] ] ) && ( ! $is_filtered || $this->assets->is_allowed( $this->assets->source( $root, $folder['owner'], $record ) ) ) ) {
						$registries[ $record['type'] ]->add( $record['id'], "$url/{$record['location']}", array(), $record['hash'] );
					}
				}
			}
		}

		foreach ( $overridden ? $this->assets->sources_for_page( array_keys( $overridden ) ) : array() as $source ) {
			$registries[ $source->is_script ? 'js' : 'css' ]->add( $source->id, $source->url ?? $source->path, array(), $source->hash );
		}

		add_filter( 'print_styles_array', fn( array $handles ): array => $this->compile( wp_styles(), $handles ) );
		add_filter( 'print_scripts_array', fn( array $handles ): array => $this->compile( wp_scripts(), $handles ) );
		add_filter( 'wp_script_attributes', $this->mark_module( ... ) );
		add_filter( 'wp_inline_script_attributes', $this->mark_inline_module( ... ) );
	}

	public function enqueue( Placement $placement ): void {
		array_map( $this->enqueue_asset( ... ), $this->assets->placed( $placement ) );
	}

	/**
	 * @param array<string> $handles Those about to be printed.
	 * @return array<string>
	 */
	private function compile( WP_Dependencies $registry, array $handles ): array {
		foreach ( (array) preg_grep( '/^blockstudio-.+-(s?css|js)$/D', $handles ) as $id ) {
			$entry  = $registry->registered[ $id ] ?? null;
			$source = null === $entry || isset( $entry->extra['blockstudio'] ) ? null : $this->assets->find( static fn( string $other ): bool => $other === $id );
			// The theme may have put a file of its own under the handle.
			if ( null === $entry || null === $source || $entry->ver !== $source->hash ) {
				continue;
			}

			$assets = array_column( $this->assets->pipeline()->assets( array( $source ) ), null, 'id' );
			$this->point( $entry, $assets[ $id ] ?? null );
			array_map( $this->enqueue_asset( ... ), array_diff_key( $assets, array( $id => true ) ) );
		}

		return $handles;
	}

	private function point( _WP_Dependency $entry, ?Asset $asset ): void {
		$entry->src = $asset->url ?? false;
		$entry->ver = $asset->hash ?? false;
		$entry->add_data( 'blockstudio', true );

		if ( null !== $asset && null === $asset->url ) {
			$entry->add_data( 'after', array( $asset->is_script ? Tags::script_text( $asset ) : Tags::style_text( $asset ), ...array_filter( (array) ( $entry->extra['after'] ?? array() ) ) ) );
		}
	}

	private function enqueue_asset( Asset $asset ): void {
		$this->register( $asset );

		if ( $asset->is_script ) {
			wp_enqueue_script( $asset->id );
		} else {
			wp_enqueue_style( $asset->id );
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

	/**
	 * The same for a script that has no URL.
	 *
	 * @param array<string, mixed> $attributes
	 * @return array<string, mixed>
	 */
	private function mark_inline_module( array $attributes ): array {
		$entry = preg_match( '/^(blockstudio-.+)-js-after$/D', (string) ( $attributes['id'] ?? '' ), $found ) ? wp_scripts()->registered[ $found[1] ] ?? null : null;

		return isset( $entry->extra['blockstudio'] ) && ! $entry->src ? array( 'type' => 'module' ) + $attributes : $attributes;
	}
}
