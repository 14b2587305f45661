<?php

declare(strict_types=1);

namespace Blockstudio\Console;

use Blockstudio\Assets\AssetCatalog;
use Blockstudio\Assets\CanvasAssets;
use Blockstudio\Blocks\Catalog;
use Blockstudio\Fields\Fields;
use Blockstudio\Project\CacheFolder;
use Blockstudio\Project\Index\Freshness;
use Blockstudio\Project\Index\IndexStore;
use WP_CLI;

/**
 * Manages Blockstudio's cache folder. Deleting that folder is always safe.
 *
 * @internal
 */
final class CacheCommand {
	public function __construct(
		private readonly CacheFolder $cache,
		private readonly IndexStore $indexes,
		private readonly Catalog $catalog,
		private readonly Fields $fields,
		private readonly AssetCatalog $assets,
	) {}

	/**
	 * Builds the index of every block folder and compiles all assets, as a deploy with BLOCKSTUDIO_IMMUTABLE needs.
	 *
	 * ## EXAMPLES
	 *
	 *     wp bs cache warm
	 */
	public function warm(): void {
		if ( ! $this->cache->is_enabled() ) {
			WP_CLI::error( 'The cache is turned off. Remove "enabled": false under "cache" in blockstudio.json.' );
		}
		if ( ! $this->cache->is_writable() ) {
			WP_CLI::error( "{$this->cache->path()} is not writable. Let this user write to it, or set cache/path in blockstudio.json." );
		}

		$field_roots = $this->fields->sources()->library->files?->added_roots() ?? array();
		foreach ( array( ...array_keys( $this->catalog->instances() ), ...$field_roots ) as $root ) {
			$this->indexes->load( $root, Freshness::Always );
		}
		foreach ( array( ...$this->catalog->problems(), ...$this->assets->problems() ) as $problem ) {
			WP_CLI::warning( $problem->describe() );
		}
		( new CanvasAssets( $this->assets ) )->warm();

		WP_CLI::success( sprintf( 'Indexed %d block(s) in %d folder(s).', count( $this->catalog->types() ), count( $this->catalog->instances() ) ) );
	}

	/**
	 * Deletes this site's cache. The next request builds it again.
	 *
	 * ## EXAMPLES
	 *
	 *     wp bs cache clear
	 */
	public function clear(): void {
		$folder = $this->cache->path();
		$this->cache->delete( $folder );

		clearstatcache();
		if ( file_exists( $folder ) && ! wp_is_writable( dirname( $folder ) ) ) {
			WP_CLI::error( "$folder could not be deleted. Run this as a user who may write to it." );
		}

		WP_CLI::success( "Deleted $folder." );
	}

	/**
	 * Shows where the cache is, whether it works, and what is indexed.
	 *
	 * ## EXAMPLES
	 *
	 *     wp bs cache status
	 */
	public function status(): void {
		WP_CLI::line( "Folder: {$this->cache->path()}" );
		WP_CLI::line( 'Enabled: ' . ( $this->cache->is_enabled() ? 'yes' : 'no' ) );
		WP_CLI::line( 'Writable: ' . ( $this->cache->is_writable() ? 'yes' : 'no' ) );

		foreach ( $this->catalog->instances() as $instance ) {
			WP_CLI::line( sprintf( '%s: %d block(s)', $instance->name, count( $instance->index->section( 'blocks' ) ) ) );
		}
	}
}
