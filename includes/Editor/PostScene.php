<?php

declare(strict_types=1);

namespace Blockstudio\Editor;

use WP_Post;
use WP_Query;

// phpcs:disable WordPress.WP.GlobalVariablesOverride, WordPress.NamingConventions.PrefixAllGlobals -- Templates read these globals. All are put back.

/**
 * Sets WordPress's globals as on a post's own page, and afterwards puts everything back:
 * what a template enqueues for visitors must not load in the admin document.
 *
 * @internal
 */
final class PostScene {
	private const GLOBALS = array( 'post', 'wp_query', 'wp_the_query', 'id', 'authordata', 'currentday', 'currentmonth', 'page', 'pages', 'multipage', 'more', 'numpages', 'wp_styles', 'wp_scripts', 'wp_script_modules' );

	/** @var array<string, mixed> */
	private array $saved = array();

	public function __construct( private readonly ?WP_Post $edited ) {
		wp_styles();
		wp_scripts();
		wp_script_modules();

		foreach ( self::GLOBALS as $name ) {
			$this->saved[ $name ] = $GLOBALS[ $name ] ?? null;
		}
		foreach ( array( 'wp_styles', 'wp_scripts', 'wp_script_modules' ) as $registry ) {
			$GLOBALS[ $registry ] = clone $GLOBALS[ $registry ];
		}
	}

	/** Called before each render, since the last template may have left its own loop behind. */
	public function show( ?WP_Post $current ): void {
		$GLOBALS['wp_query']     = $this->main_query();
		$GLOBALS['wp_the_query'] = $GLOBALS['wp_query'];
		$GLOBALS['post']         = $current;

		if ( null !== $current ) {
			setup_postdata( $current );
		}
	}

	public function restore(): void {
		foreach ( $this->saved as $name => $value ) {
			$GLOBALS[ $name ] = $value;
		}
	}

	private function main_query(): WP_Query {
		$query = new WP_Query();
		$post  = $this->edited;
		if ( null === $post ) {
			return $query;
		}

		$query->init();
		$query->query             = array( 'p' => $post->ID );
		$query->query_vars        = $query->fill_query_vars( $query->query );
		$query->posts             = array( $post );
		$query->post              = $post;
		$query->post_count        = 1;
		$query->found_posts       = 1;
		$query->queried_object    = $post;
		$query->queried_object_id = $post->ID;
		$query->is_singular       = true;
		$query->is_page           = 'page' === $post->post_type;
		$query->is_single         = ! $query->is_page;

		return $query;
	}
}
