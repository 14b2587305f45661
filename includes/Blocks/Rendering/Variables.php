<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Rendering;

use WP_Post;

/**
 * Makes the variables of a template, and counts the renders for them.
 *
 * @internal
 */
final class Variables {
	/** @var array<string, int> */
	private array $counts = array();

	private int $total = 0;

	/** Random, since fragments from separate requests may end up on one page. */
	private readonly int $first_id;

	public function __construct( private readonly Ancestors $ancestors, private readonly UnreadFields $unread ) {
		$this->first_id = random_int( 0, min( PHP_INT_MAX >> 1, 0x7fffffffffff ) );
	}

	/** @return array<string, mixed> */
	public function of( Render $render ): array {
		$b          = $this->block( $render );
		$a          = $render->values( $b, $this->unread->of( $render->type ) );
		$c          = $this->ancestors->values_for( $render );
		$is_editor  = Mode::Editor === $render->mode;
		$is_preview = Mode::Preview === $render->mode;
		$post_id    = is_int( $render->context['postId'] ?? null ) ? $render->context['postId'] : get_the_ID();

		return array(
			'a'            => $a,
			'attributes'   => $a,
			'b'            => $b,
			'block'        => $b,
			'c'            => $c,
			'context'      => $c,
			'inner_blocks' => $render->children,
			'innerBlocks'  => $render->children,
			'content'      => $render->content,
			'isEditor'     => $is_editor,
			'is_editor'    => $is_editor,
			'isPreview'    => $is_preview,
			'is_preview'   => $is_preview,
			'post_id'      => $post_id,
			'postId'       => $post_id,
			'wp_block'     => $render->block ?? '',
		);
	}

	/** @return array<string, mixed> */
	private function block( Render $render ): array {
		$type       = $render->type;
		$definition = $type->definition();

		$this->counts[ $type->name ] = ( $this->counts[ $type->name ] ?? 0 ) + 1;
		++$this->total;

		// The block's own attributes may be called `title` or `url`, and were there before these keys.
		return array(
			'name'       => $type->name,
			'id'         => sprintf( 'blockstudio-%012x', $this->first_id + $this->total ),
			'context'    => $render->context,
			'index'      => $this->counts[ $type->name ],
			'indexTotal' => $this->total,
		) + $this->queried_post( $render ) + $render->native_attributes() + array(
			'title' => $type->title,
			'dir'   => $definition->dir,
			'url'   => $definition->url(),
		);
	}

	/** @return array{postId: mixed, postType: mixed} */
	private function queried_post( Render $render ): array {
		// REST, cron and the command line run no main query.
		if ( ! isset( $GLOBALS['wp_query']->query ) ) {
			return array(
				'postId'   => $render->context['postId'] ?? 0,
				'postType' => $render->context['postType'] ?? false,
			);
		}

		$queried = get_queried_object();

		return array(
			'postId'   => get_queried_object_id(),
			'postType' => $queried instanceof WP_Post ? $queried->post_type : false,
		);
	}
}
