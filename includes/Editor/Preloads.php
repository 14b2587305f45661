<?php

declare(strict_types=1);

namespace Blockstudio\Editor;

use Blockstudio\Blocks\BlockType;
use Blockstudio\Blocks\Catalog;
use Blockstudio\Project\Limit;
use Blockstudio\Project\Settings\SettingsStore;
use Generator;
use LimitIterator;
use WP_Block_Type_Registry;
use WP_Post;

/**
 * Renders a post's saved blocks along with the editor screen, so that opening it needs no request.
 * Blocks past the limit of one request are left for the editor to ask for.
 *
 * @internal
 * @phpstan-import-type RenderRequest from EditorRenderer
 * @phpstan-import-type RenderResult from EditorRenderer
 */
final class Preloads {
	public function __construct(
		private readonly Catalog $catalog,
		private readonly EditorRenderer $renderer,
		private readonly SettingsStore $settings,
	) {}

	/** @return list<array{request: array<string, mixed>, result: RenderResult}> */
	public function for_post( WP_Post $post ): array {
		$context  = array(
			'postId'   => $post->ID,
			'postType' => $post->post_type,
		);
		$patterns = array( $post->ID => true );
		$requests = iterator_to_array( new LimitIterator( $this->requests( parse_blocks( $post->post_content ), $context, $patterns, 0 ), 0, Limit::PreviewBlocks->get() ), false );
		$results  = $this->renderer->render_all( $post, $requests );

		return array_map(
			static fn( array $request, array $result ): array => array(
				'request' => array( 'attributes' => (object) $request['attributes'] ) + $request,
				'result'  => $result,
			),
			$requests,
			$results
		);
	}

	/**
	 * @param array<array<string, mixed>> $blocks
	 * @param array<string, mixed>        $context  What the ancestors provide.
	 * @param array<int, true>            $patterns The synced patterns that were read already.
	 * @return Generator<RenderRequest>
	 */
	private function requests( array $blocks, array $context, array &$patterns, int $depth ): Generator {
		foreach ( $depth < Limit::BlockNesting->get() ? $blocks : array() as $block ) {
			$type = WP_Block_Type_Registry::get_instance()->get_registered( (string) $block['blockName'] );
			// The editor decides which posts a loop shows.
			if ( null === $type || 'core/post-template' === $type->name ) {
				continue;
			}

			$attributes = (array) $block['attrs'];
			if ( $this->is_preloaded( $type->name ) ) {
				yield array(
					'name'       => $type->name,
					'attributes' => $attributes,
					'context'    => array_intersect_key( $context, array_flip( $type->get_uses_context() ) ),
					'mode'       => 'editor',
				);
			}

			$children = 'core/block' === $type->name ? $this->pattern_blocks( (int) ( $attributes['ref'] ?? 0 ), $patterns ) : $block['innerBlocks'];
			if ( $children ) {
				$values   = $type->prepare_attributes_for_render( $attributes );
				$provided = array_map( static fn( string $attribute ): mixed => $values[ $attribute ] ?? null, (array) $type->provides_context );

				yield from $this->requests( $children, $provided + $context, $patterns, $depth + 1 );
			}
		}
	}

	public function waits_for_click( BlockType $type ): bool {
		return (bool) ( $type->blockstudio['blockEditor']['disableLoading'] ?? $this->settings->get( 'blockEditor/disableLoading' ) );
	}

	private function is_preloaded( string $name ): bool {
		$type = $this->catalog->type( $name );

		return null !== $type && ! $this->waits_for_click( $type );
	}

	/**
	 * @param array<int, true> $seen
	 * @return array<array<string, mixed>>
	 */
	private function pattern_blocks( int $id, array &$seen ): array {
		$pattern     = $id > 0 && ! isset( $seen[ $id ] ) ? get_post( $id ) : null;
		$seen[ $id ] = true;

		return 'wp_block' === $pattern?->post_type && current_user_can( 'read_post', $id ) && ! post_password_required( $pattern ) ? parse_blocks( $pattern->post_content ) : array();
	}
}
