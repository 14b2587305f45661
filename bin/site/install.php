<?php
/**
 * Installs WordPress, or brings an installed one's database up to date.
 *
 * Usage: php install.php <site folder> <login> <password>
 *
 * @package Blockstudio
 */

declare(strict_types=1);

define( 'WP_INSTALLING', true );

require __DIR__ . '/request.php';
require $argv[1] . '/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';

if ( is_blog_installed() ) {
	wp_upgrade();
	return;
}

// The installer mails the owner and requests a post, but nothing serves the site yet.
add_filter( 'pre_wp_mail', '__return_true' );
add_filter( 'pre_http_request', static fn() => new WP_Error( 'not_served' ) );

wp_install( 'Blockstudio', $argv[2], 'admin@example.com', false, '', $argv[3] );

update_option( 'permalink_structure', '/%postname%/' );
delete_option( 'rewrite_rules' );
