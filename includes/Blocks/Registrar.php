<?php

declare(strict_types=1);

namespace Blockstudio\Blocks;

use Blockstudio\Project\CacheFolder;
use WP_Block_Supports;
use WP_Block_Type;
use WP_Block_Type_Registry;

/**
 * Hands the catalog's blocks to WordPress.
 *
 * @internal
 */
final class Registrar {
	/** @var array<string, BlockType> The catalog's type behind each name that we registered. */
	private array $registered = array();

	public function __construct( private readonly Catalog $catalog, private readonly CacheFolder $cache ) {}

	/** Safe to call again after a late instance: it registers what is new or changed. */
	public function register_all(): void {
		$registry    = WP_Block_Type_Registry::get_instance();
		$is_filtered = has_filter( 'blockstudio/blocks/meta' );

		foreach ( $this->catalog->types() as $name => $type ) {
			if ( isset( $this->registered[ $name ] ) ) {
				if ( $this->registered[ $name ] === $type || ! $registry->is_registered( $name ) ) {
					continue;
				}
				$registry->unregister( $name );
				unset( $this->registered[ $name ] );
			}

			if ( ! $registry->is_registered( $name ) && ! $this->catalog->is_component( $name ) ) {
				$this->registered[ $name ] = $type;
				$registry->register( $is_filtered ? $this->filter( $name, $type ) : $type );
			}
		}

		foreach ( $this->catalog->section( 'ordinary' ) as $name => $block ) {
			if ( ! $registry->is_registered( $name ) ) {
				$this->register_ordinary( $block['dir'], $block['metadata'] );
			}
		}

		// If something read them earlier in `init`, they lack what `theme.json` says about our blocks.
		if ( $this->registered ) {
			wp_cache_delete_multiple( array( 'wp_get_global_settings_custom', 'wp_get_global_settings_theme' ), 'theme_json' );
		}
	}

	/** WordPress adds the attributes of block supports early in `init`, before we register. Only editors and REST need them. */
	public function add_support_attributes(): void {
		if ( $this->catalog->instances() ) {
			WP_Block_Supports::init();
		}
	}

	/**
	 * @param array<array<string, mixed>> $categories
	 * @return array<array<string, mixed>>
	 */
	public function add_category( array $categories ): array {
		if ( ! in_array( 'blockstudio', array_column( $categories, 'slug' ), true ) ) {
			$categories[] = array(
				'slug'  => 'blockstudio',
				'title' => 'Blockstudio',
				'icon'  => null,
			);
		}

		return $categories;
	}

	private function filter( string $name, BlockType $type ): WP_Block_Type {
		/**
		 * Filters a block type before WordPress registers it, as in `$type->title .= ' (beta)'`.
		 *
		 * @param WP_Block_Type $type The type, with `path` and `blockstudio`.
		 */
		$filtered = apply_filters( 'blockstudio/blocks/meta', $type );
		$type     = $filtered instanceof BlockType ? $filtered : $type;

		$type->forget_fields();
		$this->catalog->replace( $name, $type );
		$this->registered[ $name ] = $type;

		return $filtered instanceof WP_Block_Type ? $filtered : $type;
	}

	/** @param array<mixed>|null $metadata Given for a file that WordPress cannot read itself. */
	private function register_ordinary( string $folder, ?array $metadata ): void {
		if ( null !== $metadata ) {
			$manifests = $this->cache->path( 'manifests' );
			$name      = $this->cache->store_array( $manifests, array( basename( $folder ) => $metadata ) );

			if ( null !== $name ) {
				wp_register_block_metadata_collection( $folder, "$manifests/$name.php" );
			}
		}

		// The index may be a few seconds behind a deploy.
		if ( is_file( "$folder/block.json" ) ) {
			register_block_type( $folder );
		}
	}
}
