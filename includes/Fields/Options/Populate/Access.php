<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options\Populate;

use WP_Post;

/**
 * Which content may be an option, or reach a template, for the current user.
 *
 * @internal
 */
final class Access {
	/** The type is not asked: a definition may well name one that has no pages of its own. */
	public static function may_see( WP_Post $post ): bool {
		// For an attachment, this is the status of its parent.
		$status = (string) get_post_status( $post );
		if ( 'trash' === $status || 'auto-draft' === $status ) {
			return false;
		}

		return is_post_status_viewable( $status ) || ( post_type_exists( $post->post_type ) && current_user_can( 'read_post', $post->ID ) );
	}

	/** Whether anyone can list the type's published posts anyway. */
	public static function is_open_type( string $name ): bool {
		$type = get_post_type_object( $name );

		return null !== $type && ( is_post_type_viewable( $type ) || ( $type->show_in_rest && ! $type->_builtin ) );
	}

	/** Whether anyone can list the taxonomy's terms anyway. */
	public static function is_open_taxonomy( string $name ): bool {
		$taxonomy = get_taxonomy( $name );

		return false !== $taxonomy && ( is_taxonomy_viewable( $taxonomy ) || ( $taxonomy->show_in_rest && ! $taxonomy->_builtin ) );
	}
}
