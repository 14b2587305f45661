<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Support;

use WP_Block_Bindings_Registry;
use WP_Block_Pattern_Categories_Registry;
use WP_Block_Patterns_Registry;
use WP_Block_Styles_Registry;
use WP_Block_Supports;
use WP_Block_Type_Registry;
use WP_Dependencies;
use WP_Style_Engine_CSS_Rules_Store;

/**
 * What WordPress holds in memory at one moment, to be put back later.
 */
final class Snapshot {
	private const GLOBALS = array(
		'_COOKIE',
		'_FILES',
		'_GET',
		'_POST',
		'_REQUEST',
		'_SERVER',
		'wp_filter',
		'wp_filters',
		'wp_actions',
		'wp_current_filter',
		'wp',
		'wp_query',
		'wp_the_query',
		'wp_rewrite',
		'wp_rest_server',
		'post',
		'id',
		'authordata',
		'wp_scripts',
		'wp_styles',
		'shortcode_tags',
		'wp_post_types',
		'wp_taxonomies',
		'wp_meta_keys',
		'_wp_post_type_features',
		'_wp_theme_features',
		'wp_theme_directories',
		'wp_stylesheet_path',
		'wp_template_path',
		'wp_plugin_paths',
		'current_user',
		'wp_roles',
		'current_screen',
		'pagenow',
		'typenow',
		'taxnow',
		'hook_suffix',
		'menu',
		'submenu',
		'admin_page_hooks',
		'_registered_pages',
		'_parent_pages',
		'_wp_submenu_nopriv',
		'locale',
		'l10n',
		'l10n_unloaded',
	);

	private readonly array $globals;

	private readonly array $properties;

	public function __construct() {
		$this->properties = array_map( 'get_mangled_object_vars', self::registries() );
		$this->globals    = self::copy( array_intersect_key( $GLOBALS, array_flip( self::GLOBALS ) ) );
	}

	public function restore(): void {
		$globals = self::copy( $this->globals );
		foreach ( self::GLOBALS as $name ) {
			if ( array_key_exists( $name, $globals ) ) {
				$GLOBALS[ $name ] = $globals[ $name ];
			} else {
				unset( $GLOBALS[ $name ] );
			}
		}
		// is_main_query() compares these by identity.
		$GLOBALS['wp_query'] = $GLOBALS['wp_the_query'];

		foreach ( self::registries() as $index => $registry ) {
			foreach ( $this->properties[ $index ] as $mangled_name => $value ) {
				( new \ReflectionProperty( $registry, array_slice( explode( "\0", $mangled_name ), -1 )[0] ) )->setValue( $registry, $value );
			}
		}

		WP_Block_Supports::$block_to_render = null;
		WP_Style_Engine_CSS_Rules_Store::remove_all_stores();
		wp_cache_flush();
		wp_clean_theme_json_cache();
	}

	private static function registries(): array {
		// These two are created at first use, and must exist before their globals are copied.
		wp_scripts();
		wp_styles();

		return array(
			WP_Block_Type_Registry::get_instance(),
			WP_Block_Styles_Registry::get_instance(),
			WP_Block_Bindings_Registry::get_instance(),
			WP_Block_Patterns_Registry::get_instance(),
			WP_Block_Pattern_Categories_Registry::get_instance(),
			wp_script_modules(),
			wp_interactivity(),
		);
	}

	private static function copy( mixed $value ): mixed {
		if ( is_array( $value ) ) {
			return array_map( self::copy( ... ), $value );
		}
		if ( ! is_object( $value ) || $value instanceof \Closure ) {
			return $value;
		}

		$copy = clone $value;
		if ( $copy instanceof WP_Dependencies ) {
			$copy->registered = self::copy( $copy->registered );
		}

		return $copy;
	}
}
