<?php

declare(strict_types=1);

namespace Blockstudio\Editor;

/**
 * Who may use the editor's routes that are about no post in particular.
 *
 * @internal
 */
final class EditorAccess {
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
