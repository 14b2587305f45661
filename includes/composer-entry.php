<?php
/**
 * Starts the plugin when a theme or plugin requires its Composer autoloader.
 *
 * @package Blockstudio
 */

declare(strict_types=1);

// Where Composer loads before WordPress, plugin.php must stay unloaded, or WordPress's include_once would skip it.
if ( defined( 'WP_PLUGIN_DIR' ) && function_exists( 'content_url' ) ) {
	require dirname( __DIR__ ) . '/plugin.php';
}
