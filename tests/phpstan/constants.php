<?php
/**
 * The constants that WordPress and plugin.php define at run time, for PHPStan.
 *
 * @package Blockstudio
 */

declare(strict_types=1);

define( 'BLOCKSTUDIO_DIR', dirname( __DIR__, 2 ) );
define( 'BLOCKSTUDIO_FILE', BLOCKSTUDIO_DIR . '/plugin.php' );
define( 'BLOCKSTUDIO_URL', '/' );
define( 'BLOCKSTUDIO_VERSION', '0.0.0' );

define( 'ABSPATH', '/' );
define( 'WPINC', 'wp-includes' );
define( 'WP_CONTENT_DIR', '/wp-content' );
define( 'WP_PLUGIN_DIR', '/wp-content/plugins' );
define( 'WPMU_PLUGIN_DIR', '/wp-content/mu-plugins' );
define( 'WPMU_PLUGIN_URL', '/wp-content/mu-plugins' );
define( 'SCRIPT_DEBUG', false );
define( 'WP_DEBUG', false );
define( 'WP_DEBUG_DISPLAY', false );
define( 'WP_DEBUG_LOG', false );

define( 'ARRAY_A', 'ARRAY_A' );
define( 'OBJECT', 'OBJECT' );
define( 'KB_IN_BYTES', 1024 );
define( 'MB_IN_BYTES', 1024 * KB_IN_BYTES );
define( 'MINUTE_IN_SECONDS', 60 );
define( 'HOUR_IN_SECONDS', 60 * MINUTE_IN_SECONDS );
define( 'DAY_IN_SECONDS', 24 * HOUR_IN_SECONDS );
define( 'WEEK_IN_SECONDS', 7 * DAY_IN_SECONDS );
define( 'YEAR_IN_SECONDS', 365 * DAY_IN_SECONDS );
