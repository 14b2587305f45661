<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Reset;

use Blockstudio\Editor\PostScene;
use WP_Post;

/**
 * The classes that a post's `<body>` has on the site.
 *
 * @internal
 */
final class BodyClasses {
	/** The canvas has no toolbar to make room for. */
	private const OF_THE_TOOLBAR = array( 'admin-bar', 'no-customize-support' );

	/** @return list<string> */
	public static function of( ?WP_Post $post ): array {
		/**
		 * Filters the classes that the canvas's body gets in reset mode.
		 *
		 * @param string[]     $classes Those of the front end.
		 * @param WP_Post|null $post    The edited post. Null in the site editor.
		 */
		$classes = apply_filters( 'blockstudio/editor/canvas/body_class', array_values( array_diff( self::on_site( $post ), self::OF_THE_TOOLBAR ) ), $post );

		// Themes often add several classes as one entry.
		preg_match_all( '/\S+/', implode( ' ', array_filter( (array) $classes, 'is_string' ) ), $names );

		return array_values( array_unique( $names[0] ) );
	}

	/** @return array<string> */
	private static function on_site( ?WP_Post $post ): array {
		$scene = new PostScene( $post );
		try {
			$scene->show( $post );

			return get_body_class();
		} finally {
			$scene->restore();
		}
	}
}
