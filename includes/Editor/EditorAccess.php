<?php

declare(strict_types=1);

namespace Blockstudio\Editor;

use WP_REST_Request;

/**
 * Who may use the editor's routes.
 *
 * @internal
 */
final class EditorAccess {
	/** @param WP_REST_Request<array<string, mixed>> $request Its `postId` is 0 where the editor has no post. */
	public static function is_allowed_for_post( WP_REST_Request $request ): bool {
		return $request['postId'] > 0 ? current_user_can( 'edit_post', $request['postId'] ) : self::is_allowed();
	}

	/** A role may be able to edit only one post type. */
	public static function is_allowed(): bool {
		foreach ( get_post_types( array( 'show_in_rest' => true ), 'objects' ) as $type ) {
			if ( post_type_supports( $type->name, 'editor' ) && current_user_can( $type->cap->edit_posts ) ) {
				return true;
			}
		}

		return current_user_can( 'edit_theme_options' );
	}
}
