<?php

declare(strict_types=1);

namespace Blockstudio;

use Blockstudio\Blocks\Discovery;
use WP_Block_Type;

/**
 * Adds folders of blocks, and lists the blocks.
 */
final class Build {
	/**
	 * Adds a folder. Call it on `init`.
	 *
	 *     add_action( 'init', fn() => Blockstudio\Build::init( [ 'dir' => __DIR__ . '/blocks' ] ) );
	 *
	 * @param array{dir?: string}|string|false|null $args The folder, or an array with it as `dir`. Without one, the default folder.
	 */
	public static function init( array|string|bool|null $args = null ): void {
		$folder = is_array( $args ) ? $args['dir'] ?? null : $args;

		Plugin::instance()->add_folder( is_string( $folder ) ? $folder : Discovery::default_folder() );
	}

	/**
	 * The blocks and components found so far. Each has `path`, its template, and `blockstudio`, its options.
	 *
	 * @return array<string, WP_Block_Type> By name.
	 */
	public static function blocks(): array {
		return Plugin::instance()->catalog->types();
	}

	/**
	 * The extensions found so far. The `name` of each is what it extends: a block name or a list of them.
	 *
	 * @return list<WP_Block_Type>
	 */
	public static function extensions(): array {
		return Plugin::instance()->extensions()->types();
	}

	/** What the filter `blockstudio/{$filter}` gives, or else `$path` in the active theme. */
	public static function get_build_dir( string $path = '/blockstudio', string $filter = 'path' ): string {
		return Discovery::default_folder( $path, $filter );
	}
}
