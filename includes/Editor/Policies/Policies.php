<?php

declare(strict_types=1);

namespace Blockstudio\Editor\Policies;

use Blockstudio\Project\Settings\SettingsStore;
use WP_REST_Request;
use WP_REST_Response;

/**
 * Connects the settings below `blockEditor` to WordPress's hooks. They limit what the editor offers, never what renders.
 *
 * This runs on every request, so the classes that do the work load only when their hook fires.
 *
 * @internal
 */
final class Policies {
	/** After other callbacks, so that a policy also covers what they add. */
	private const LATE = PHP_INT_MAX - 10;

	public function __construct( private readonly SettingsStore $settings ) {}

	public function register(): void {
		add_filter( 'allowed_block_types_all', fn( mixed $allowed ): mixed => $this->blocks()->allowed( $allowed ), self::LATE );
		add_filter( 'block_categories_all', fn( mixed $categories ): array => $this->blocks()->categories( (array) $categories ), self::LATE );
		add_filter( 'widget_types_to_hide_from_legacy_widget_block', fn( mixed $ids ): array => $this->blocks()->hidden_widgets( (array) $ids ), self::LATE );
		add_action( 'enqueue_block_editor_assets', fn() => $this->blocks()->prepare_editor(), 0 );

		// WordPress registers its patterns at priority 10.
		add_action( 'init', $this->drop_core_patterns( ... ), 9 );
		add_action( 'wp_loaded', $this->arrange_pattern_categories( ... ), self::LATE );
		add_filter( 'should_load_remote_block_patterns', fn( mixed $load ): bool => $load && $this->settings->get_bool( 'blockEditor/patterns/remote', true ), self::LATE );
		add_filter( 'rest_request_after_callbacks', $this->hide_theme_patterns( ... ), self::LATE, 3 );

		add_filter( 'block_editor_settings_all', fn( mixed $settings ): array => $this->media()->editor_settings( (array) $settings ), self::LATE );
		add_filter( 'image_size_names_choose', fn( mixed $sizes ): array => $this->media()->image_sizes( (array) $sizes ), self::LATE );
	}

	private function drop_core_patterns(): void {
		if ( ! $this->settings->get_bool( 'blockEditor/patterns/core', true ) ) {
			remove_theme_support( 'core-block-patterns' );
		}
	}

	private function arrange_pattern_categories(): void {
		$rules = $this->settings->get_array( 'blockEditor/patterns/categories' );
		if ( array_filter( $rules ) ) {
			( new PatternPolicy() )->arrange_categories( new Rules( $rules ) );
		}
	}

	private function hide_theme_patterns( mixed $response, mixed $handler, WP_REST_Request $request ): mixed {
		if ( '/wp/v2/block-patterns/patterns' === $request->get_route() && $response instanceof WP_REST_Response && ! $this->settings->get_bool( 'blockEditor/patterns/theme', true ) ) {
			$response->set_data( ( new PatternPolicy() )->hide_from_inserter( wp_get_theme(), (array) $response->get_data() ) );
		}

		return $response;
	}

	private function blocks(): BlockPolicy {
		return new BlockPolicy( $this->settings );
	}

	private function media(): MediaPolicy {
		return new MediaPolicy( $this->settings );
	}
}
