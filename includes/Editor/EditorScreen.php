<?php

declare(strict_types=1);

namespace Blockstudio\Editor;

use Blockstudio\Assets\CanvasAssets;
use Blockstudio\Blocks\Bindings\Bindable;
use Blockstudio\Blocks\BlockType;
use Blockstudio\Blocks\Catalog;
use Blockstudio\Fields\ConditionGlobals;
use Blockstudio\Fields\UserTypes\UserTypes;
use Blockstudio\Fields\Validation\Rules;
use Blockstudio\Project\Bundle;
use Blockstudio\Project\Limit;
use Blockstudio\Project\Paths;
use WP_Block_Type_Registry;
use WP_Post;

/**
 * Loads our script into a block editor, with the data that `src/editor/server-data.ts` describes.
 *
 * @internal
 */
final class EditorScreen {
	public const HANDLE = 'blockstudio-blocks';

	public function __construct(
		private readonly Catalog $catalog,
		private readonly Preloads $preloads,
		private readonly CanvasAssets $canvas,
		private readonly UserTypes $user_types,
	) {}

	public function enqueue(): void {
		$bundle = new Bundle( 'editor', self::HANDLE );
		if ( ! $bundle->is_built() || ! $this->catalog->instances() ) {
			return;
		}

		$post                 = $this->edited_post();
		[ $blocks, $globals ] = $this->definitions( $post );
		$field_types          = new UsedFieldTypes( $this->user_types, array_column( $blocks, 'fields' ) );

		$bundle->enqueue(
			'blockstudioEditorData',
			array(
				'blocks'           => (object) $blocks,
				'fieldTypes'       => $field_types->for_editor(),
				'conditionGlobals' => $globals,
				'postId'           => $post->ID ?? 0,
				'preloaded'        => null === $post ? array() : $this->preloads->for_post( $post ),
				'canvasScripts'    => $this->canvas->script_urls(),
				'assetProblems'    => $this->canvas->problems(),
				'limits'           => array(
					'batchBlocks' => Limit::PreviewBlocks->get(),
					'batchBytes'  => Limit::PreviewBytes->get(),
				),
			)
		);
		$field_types->enqueue();
	}

	/** @return array{array<string, array<mixed>>, array<string>} Each block's definition, and the globals of their conditions. */
	public function definitions( ?WP_Post $post ): array {
		$conditions = new ConditionData( new ConditionGlobals( $post ) );
		$blocks     = array_map( $conditions->answer_block( ... ), array_map( $this->definition( ... ), $this->registered_types() ) );

		return array( $blocks, $conditions->values() );
	}

	private function edited_post(): ?WP_Post {
		$post = function_exists( 'get_current_screen' ) && 'post' === get_current_screen()?->base ? get_post() : null;

		return null !== $post && current_user_can( 'edit_post', $post->ID ) ? $post : null;
	}

	/** @return array<string, BlockType> Without components, and without those that the site unregistered. */
	private function registered_types(): array {
		$registry = WP_Block_Type_Registry::get_instance();

		return array_filter(
			$this->catalog->types(),
			static fn( BlockType $type ): bool => $registry->get_registered( $type->name )?->render_callback === $type->render_callback
		);
	}

	/** @return array<string, mixed> */
	private function definition( BlockType $type ): array {
		$options  = $type->blockstudio;
		$in_theme = static fn( string $theme ): bool => null !== Paths::below( Paths::normalize( $theme ), $type->definition()->dir );
		$optional = array(
			'icon'           => is_string( $options['icon'] ?? null ) ? $options['icon'] : null,
			'conditions'     => is_array( $options['conditions'] ?? null ) ? $options['conditions'] : null,
			'transforms'     => is_array( $options['transforms'] ?? null ) ? $options['transforms'] : null,
			'bindable'       => Bindable::for_editor( $type ),
			'refreshOn'      => array_values( (array) ( $options['refreshOn'] ?? array() ) ),
			'disableLoading' => $this->preloads->waits_for_click( $type ),
			'inTheme'        => $in_theme( get_stylesheet_directory() ) || $in_theme( get_template_directory() ),
		);

		return array( 'fields' => Rules::add_to( $type->fields()->for_editor() ) ) + array_filter( $optional );
	}
}
