<?php
/**
 * Loads the plugin's own classes, so that a request needs Composer only when it needs a library.
 *
 * @package Blockstudio
 */

declare(strict_types=1);

spl_autoload_register(
	static function ( string $class_name ): void {
		if ( ! str_starts_with( $class_name, 'Blockstudio\\' ) ) {
			return;
		}

		$file = strtr( substr( $class_name, strlen( 'Blockstudio' ) ), '\\', '/' ) . '.php';
		foreach ( array( __DIR__ . $file, __DIR__ . '/Api' . $file ) as $path ) {
			if ( is_file( $path ) ) {
				require $path;
				return;
			}
		}
	},
	true,
	// Ahead of Composer, which may know another copy of the plugin.
	true
);
