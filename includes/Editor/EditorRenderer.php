<?php

declare(strict_types=1);

namespace Blockstudio\Editor;

use Blockstudio\Assets\Interactivity\EditorDirectives;
use Blockstudio\Blocks\Catalog;
use Blockstudio\Blocks\Rendering\Mode;
use Blockstudio\Blocks\Rendering\Render;
use Blockstudio\Blocks\Rendering\Renderer;
use Blockstudio\Project\InvalidFile;
use Blockstudio\Project\Paths;
use WP_Block;
use WP_Post;

/**
 * Renders blocks for the editor, as if on the page of the edited post.
 *
 * @internal
 * @phpstan-type RenderRequest array{name: string, attributes: array<string, mixed>, context: array<string, mixed>, mode: string}
 * @phpstan-type RenderResult array{html: string, interactivity?: object, code?: array<string, mixed>}|array{error: array{message: string, file?: string, line?: int}}
 */
final class EditorRenderer {
	public function __construct( private readonly Catalog $catalog, private readonly Renderer $renderer ) {}

	/**
	 * @param WP_Post|null        $post     One that the current user may edit.
	 * @param list<RenderRequest> $requests
	 * @return list<RenderResult>
	 */
	public function render_all( ?WP_Post $post, array $requests ): array {
		$scene = new PostScene( $post );

		try {
			return array_map( fn( array $request ): array => $this->render( $scene, $post, $request ), $requests );
		} finally {
			$scene->restore();
		}
	}

	/**
	 * @param RenderRequest $request
	 * @return RenderResult
	 */
	private function render( PostScene $scene, ?WP_Post $post, array $request ): array {
		$type = $this->catalog->is_component( $request['name'] ) ? null : $this->catalog->type( $request['name'] );
		if ( null === $type ) {
			/* translators: %s: A block name. */
			return $this->error( sprintf( __( 'The block "%s" is no longer registered. Its content is kept. See Tools > Blockstudio for the cause.', 'blockstudio' ), $request['name'] ) );
		}

		// Inside a Query Loop the context names another post. In the site editor it may name a template, by a text.
		$looped_id = $request['context']['postId'] ?? null;
		$looped    = is_numeric( $looped_id ) && $looped_id > 0 ? get_post( (int) $looped_id ) : $post;
		if ( null !== $looped && ! $this->may_see( $looped ) ) {
			return $this->error( __( 'You are not allowed to see this post.', 'blockstudio' ) );
		}

		$context = array_intersect_key( $request['context'], array_flip( $type->get_uses_context() ) );
		unset( $context['postId'], $context['postType'] );
		if ( null !== $looped ) {
			$context['postId']   = $looped->ID;
			$context['postType'] = $looped->post_type;
		}

		$scene->show( $looped );
		$block = new WP_Block( $this->parsed_block( $request ), $context );

		try {
			$attributes = $type->prepare_attributes_for_render( $request['attributes'] );
			$render     = new Render( $type, $attributes, Mode::from( $request['mode'] ), $context, block: $block );
			$result     = EditorDirectives::around( fn(): string => $this->renderer->render( $render ) );

			return $result + ( null === $render->code || '' === trim( $result['html'] ) ? array() : array( 'code' => $render->code->for_editor() ) );
		} catch ( InvalidFile $failure ) {
			return array(
				'error' => array(
					'message' => "{$failure->problem->message}\n{$failure->problem->fix}",
					'file'    => Paths::display( $failure->problem->file ),
					'line'    => $failure->problem->line,
				),
			);
		}
	}

	private function may_see( WP_Post $post ): bool {
		return current_user_can( 'edit_post', $post->ID )
			|| ( is_post_type_viewable( $post->post_type ) && current_user_can( 'read_post', $post->ID ) && ! post_password_required( $post ) );
	}

	/**
	 * @param RenderRequest $request
	 * @return array{blockName: string, attrs: array<string, mixed>, innerBlocks: array{}, innerHTML: string, innerContent: array{}}
	 */
	private function parsed_block( array $request ): array {
		return array(
			'blockName'    => $request['name'],
			'attrs'        => $request['attributes'],
			'innerBlocks'  => array(),
			'innerHTML'    => '',
			'innerContent' => array(),
		);
	}

	/** @return array{error: array{message: string}} */
	private function error( string $message ): array {
		return array( 'error' => array( 'message' => $message ) );
	}
}
