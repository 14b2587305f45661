<?php
/**
 * Plugin Name: Blockstudio showcase
 * Description: Loads the bundled example blocks, and shows them on the front page of a local site.
 *
 * @package Blockstudio
 */

declare(strict_types=1);

namespace Blockstudio\Showcase;

use Blockstudio\Build;

const OPTION = 'blockstudio_showcase';

add_action(
	'init',
	static function (): void {
		if ( defined( 'BLOCKSTUDIO_DIR' ) ) {
			Build::init( array( 'dir' => BLOCKSTUDIO_DIR . '/blocks/showcase' ) );
			add_action( 'wp_loaded', update_front_page( ... ) );
		}
	}
);

/** The page follows its file until someone edits or deletes it. */
function update_front_page(): void {
	$source = (string) file_get_contents( BLOCKSTUDIO_DIR . '/pages/showcase/index.html' );
	$last   = get_option( OPTION );

	if ( ! $last ) {
		$page = save(
			array(
				'post_type'   => 'page',
				'post_status' => 'publish',
				'post_title'  => 'Showcase',
				'post_author' => 1,
			),
			$source
		);
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $page );
	} elseif ( md5( $source ) !== $last['source'] && content_hash( $last['page'] ) === $last['saved'] ) {
		save( get_post( $last['page'], ARRAY_A ), $source );
	}
}

function save( array $fields, string $source ): int {
	// The request may be a visitor's, whose markup WordPress would filter.
	kses_remove_filters();
	$page = wp_insert_post( wp_slash( array( 'post_content' => $source ) + $fields ) );
	kses_init();

	update_option(
		OPTION,
		array(
			'page'   => $page,
			'source' => md5( $source ),
			'saved'  => content_hash( $page ),
		)
	);

	return $page;
}

function content_hash( int $page ): string {
	return md5( get_post_field( 'post_content', $page, 'raw' ) );
}
