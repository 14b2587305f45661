<?php

declare(strict_types=1);

namespace Blockstudio\Blocks;

use Blockstudio\Blocks\Rendering\Render;
use Blockstudio\Fields\ConditionGlobals;
use Blockstudio\Fields\Conditions;
use Blockstudio\Fields\Validation\Validator;
use WP_Block;
use WP_Post;

/**
 * Checks a saved block's values, as the editor does before it publishes.
 *
 * @internal
 * @phpstan-import-type Violation from Validator
 */
final class BlockValidator {
	public function __construct( private readonly Catalog $catalog ) {}

	/**
	 * @param array<mixed> $attributes As in the block's comment.
	 * @param WP_Post|null $post       The one that conditions and bindings refer to.
	 * @return list<Violation>|null Null if the name is no block or component of ours.
	 */
	public function findings( string $name, array $attributes, ?WP_Post $post ): ?array {
		$type = $this->catalog->type( $name );
		if ( null === $type ) {
			return null;
		}

		$parsed  = array(
			'blockName'    => $name,
			'attrs'        => $attributes,
			'innerBlocks'  => array(),
			'innerHTML'    => '',
			'innerContent' => array(),
		);
		$context = array(
			'postId'   => $post->ID ?? 0,
			'postType' => $post->post_type ?? '',
		);
		$render  = new Render( $type, $attributes, block: new WP_Block( $parsed, $context ) );

		return ( new Validator( $type->fields(), new Conditions( new ConditionGlobals( $post ) ), $render->saved_values(), $render->disabled() ) )->findings();
	}
}
