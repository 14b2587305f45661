<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Rendering;

use Blockstudio\Assets\CodeFields\InstanceCode;
use Blockstudio\Blocks\Bindings\BoundValues;
use Blockstudio\Blocks\BlockType;
use WP_Block;

/**
 * One instance of a block that is to be rendered.
 *
 * @internal
 */
final class Render {
	/** What its code fields came to, once it has its values. */
	public ?InstanceCode $code = null;

	/** Whether the site's own PHP gave its values, so that its scripts are trusted. Never set it for content. */
	public bool $is_from_code = false;

	/**
	 * @param array<string, mixed> $attributes In saved shape: the native ones, and `blockstudio`.
	 * @param array<string, mixed> $context    WordPress's block context.
	 * @param string               $children   The rendered inner blocks.
	 * @param mixed                $content    What the template gets as `$content`.
	 * @param array<mixed>|null    $resolved   What it gets as `$a`, if a block field's host has resolved that already.
	 */
	public function __construct(
		public readonly BlockType $type,
		public readonly array $attributes,
		public readonly Mode $mode = Mode::FrontEnd,
		public readonly array $context = array(),
		public readonly string $children = '',
		public readonly mixed $content = '',
		public readonly ?WP_Block $block = null,
		private readonly ?array $resolved = null,
	) {}

	/**
	 * For PHP callers, who give field values and native attributes in one array.
	 *
	 * @param array<string, mixed> $data
	 */
	public static function from_data( BlockType $type, array $data, mixed $content ): self {
		$native = array_intersect_key( $data, array_flip( $type->reserved_ids() ) + (array) $type->attributes );

		$native['blockstudio'] = array( 'attributes' => $data );

		return new self( $type, $type->prepare_attributes_for_render( $native ), content: $content );
	}

	/**
	 * @param array<string, mixed> $b      What the render filter gets as the block.
	 * @param list<string>         $unread Fields that nothing reads. They are left empty.
	 * @return array<string, mixed> What the template gets as `$a`.
	 */
	public function values( array $b, array $unread = array() ): array {
		if ( null !== $this->resolved ) {
			return $this->resolved;
		}

		$saved  = (array) ( $this->attributes['blockstudio'] ?? array() );
		$values = $this->saved_values();
		$values = $this->type->fields()->resolve( $unread ? array_fill_keys( $unread, false ) + $values : $values, isset( $saved['disabled'] ) ? $this->disabled() : array(), $b );

		return Mode::Preview === $this->mode && ! empty( $saved['example'] ) ? array_replace( $values, $this->example_values() ) : $values;
	}

	/** @return array<mixed> In saved shape, with those of bound fields taken from their sources. */
	public function saved_values(): array {
		$saved = (array) ( $this->attributes['blockstudio'] ?? array() );
		// Blocks that code wrote may hold their values beside `blockstudio`. Once it has any, those are stale copies.
		$values   = is_array( $saved['attributes'] ?? null ) && $saved['attributes'] ? $saved['attributes'] : array_diff_key( $this->attributes, (array) $this->type->attributes );
		$metadata = $this->attributes['metadata'] ?? null;
		if ( ! is_array( $metadata ) || ! is_array( $metadata['bindings'] ?? null ) || null === $this->block ) {
			return $values;
		}

		$bound = new BoundValues( $this->type, $metadata['bindings'] );

		return Mode::FrontEnd !== $this->mode && ! empty( $saved['bound'] ) ? $bound->clean( $values ) : $bound->read( $values, $this->block );
	}

	/** @return array<mixed> */
	public function disabled(): array {
		$saved = (array) ( $this->attributes['blockstudio'] ?? array() );

		return is_array( $saved['disabled'] ?? null ) ? $saved['disabled'] : array();
	}

	/** @return array<string, mixed> */
	public function native_attributes(): array {
		$native = $this->attributes;
		unset( $native['blockstudio'] );

		if ( $native ) {
			$native = array_diff_key( $native, array_diff_key( array_flip( $this->type->fields()->ids() ), (array) $this->type->attributes ) );
		}

		return $native;
	}

	/** @return array<string, mixed> */
	private function example_values(): array {
		$values = array_diff_key( (array) ( $this->type->definition()->json['example']['attributes'] ?? array() ), array_flip( $this->type->reserved_ids() ) );

		foreach ( $values as $id => $value ) {
			if ( is_array( $value ) && ! empty( $value['blockstudio'] ) && 'image' === ( $value['type'] ?? null ) ) {
				$values[ $id ] = $this->type->fields()->sample( (string) $id, max( 1, (int) ( $value['amount'] ?? 1 ) ) );
			}
		}

		return $values;
	}
}
