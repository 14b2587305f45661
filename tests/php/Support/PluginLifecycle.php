<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Support;

use Blockstudio\Plugin;
use Closure;
use ReflectionFunction;
use WP_Block_Type_Registry;

/**
 * Replaces the running plugin with a new one, as the next request would.
 */
final class PluginLifecycle {
	public static function restart(): void {
		self::remove_hooks();
		self::unregister_blocks();
		$GLOBALS['wp_rest_server'] = null;
		clearstatcache();

		Plugin::boot();
	}

	private static function remove_hooks(): void {
		foreach ( $GLOBALS['wp_filter'] as $name => $hook ) {
			foreach ( $hook->callbacks as $priority => $entries ) {
				foreach ( array_filter( array_column( $entries, 'function' ), self::is_ours( ... ) ) as $callback ) {
					remove_filter( (string) $name, $callback, $priority );
				}
			}
		}
	}

	private static function unregister_blocks(): void {
		foreach ( WP_Block_Type_Registry::get_instance()->get_all_registered() as $name => $type ) {
			if ( ! str_starts_with( $name, 'core/' ) && ( self::is_ours( $type ) || self::is_ours( $type->render_callback ) ) ) {
				unregister_block_type( $name );
			}
		}
	}

	private static function is_ours( mixed $callback ): bool {
		$owner = is_array( $callback ) ? $callback[0] : $callback;
		$file  = match ( true ) {
			$owner instanceof Closure => ( new ReflectionFunction( $owner ) )->getFileName(),
			is_object( $owner )       => ( new \ReflectionObject( $owner ) )->getFileName(),
			default                   => false,
		};

		return str_starts_with( (string) $file, BLOCKSTUDIO_DIR . '/includes/' );
	}
}
