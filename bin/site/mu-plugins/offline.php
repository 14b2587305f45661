<?php
/**
 * Plugin Name: Offline
 * Description: Keeps a local site, and the browser that shows it, from contacting other machines.
 *
 * @package Blockstudio
 */

declare(strict_types=1);

add_filter(
	'pre_http_request',
	static function ( mixed $response, array $args, string $url ): mixed {
		$host = (string) wp_parse_url( $url, PHP_URL_HOST );
		if ( false !== $response || in_array( $host, array( '127.0.0.1', 'localhost', '[::1]' ), true ) ) {
			return $response;
		}

		$message = "This local site is offline, so it did not request $url";
		// WordPress itself asks its own hosts for news, which is not worth a line in the log.
		if ( ! str_ends_with( ".$host", '.wordpress.org' ) ) {
			error_log( $message );
		}

		return new WP_Error( 'http_request_not_executed', $message );
	},
	PHP_INT_MAX,
	3
);
add_filter( 'pre_wp_mail', static fn( ?bool $is_sent ): bool => $is_sent ?? true, PHP_INT_MAX );

// Update checks log a warning when they fail, so they are told that they have just run.
foreach ( array( 'core', 'plugins', 'themes' ) as $blockstudio_kind ) {
	add_filter(
		"pre_site_transient_update_$blockstudio_kind",
		static fn(): object => (object) array(
			'last_checked'    => time(),
			'version_checked' => wp_get_wp_version(),
			'checked'         => match ( $blockstudio_kind ) {
				'plugins' => function_exists( 'get_plugins' ) ? wp_list_pluck( get_plugins(), 'Version' ) : array(),
			'themes'  => array_map( static fn( WP_Theme $theme ) => $theme->get( 'Version' ), wp_get_themes() ),
			'core'    => array(),
			},
			'updates'         => array(),
			'response'        => array(),
			'no_update'       => array(),
			'translations'    => array(),
		)
	);
}
add_filter( 'translations_api', static fn(): array => array( 'translations' => array() ) );

// Avatars, emoji images, the pattern directory and the block directory all live on other hosts.
add_filter( 'pre_option_show_avatars', '__return_zero' );
add_filter( 'should_load_remote_block_patterns', '__return_false' );
remove_action( 'wp_head', 'print_emoji_detection_script', 7 );
remove_action( 'embed_head', 'print_emoji_detection_script' );
remove_action( 'enqueue_block_editor_assets', 'wp_enqueue_editor_block_directory_assets' );
add_action( 'admin_init', static fn() => remove_action( 'admin_print_scripts', 'print_emoji_detection_script' ) );

// So do the pictures of the editor's welcome guides.
add_filter(
	'default_user_metadata',
	static function ( mixed $value, int $user, string $key, bool $is_single ): mixed {
		if ( ! str_ends_with( $key, 'persisted_preferences' ) ) {
			return $value;
		}

		$guides      = array_fill_keys( array( 'welcomeGuide', 'welcomeGuideStyles', 'welcomeGuidePage', 'welcomeGuideTemplate' ), false );
		$preferences = array_fill_keys( array( 'core/edit-post', 'core/edit-site', 'core/edit-widgets', 'core/customize-widgets' ), $guides );

		return $is_single ? $preferences : array( $preferences );
	},
	20,
	4
);
