<?php
/**
 * Loads the disposable WordPress that `npm run test:php` has installed.
 *
 * @package Blockstudio
 */

declare(strict_types=1);

if ( ! getenv( 'BLOCKSTUDIO_TEST_SITE' ) ) {
	throw new RuntimeException( 'These tests need a WordPress site. Run them with: npm run test:php' );
}

require dirname( __DIR__, 3 ) . '/bin/site/request.php';

// PHPUnit includes this file inside a method, and WordPress expects these to be global.
global $table_prefix, $wp, $wp_query, $wp_the_query, $wp_rewrite, $wpdb;

require getenv( 'BLOCKSTUDIO_TEST_SITE' ) . '/wp-load.php';
require_once ABSPATH . 'wp-admin/includes/admin.php';

// Hashing a password properly would be most of a test's time.
add_filter( 'wp_hash_password_options', static fn(): array => array( 'cost' => 4 ) );
