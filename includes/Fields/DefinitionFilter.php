<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

/**
 * Passes every definition of a block through the site's filter, each container before its children.
 *
 * @internal
 */
final class DefinitionFilter {
	/** A filter that wraps each field in a new group would otherwise never end. No JSON file nests deeper. */
	private const DEEPEST = 256;

	/** @param array<mixed> $block_json */
	public function __construct( private readonly array $block_json ) {}

	/**
	 * @param array<mixed> $definitions
	 * @return list<array<mixed>>
	 */
	public function apply( array $definitions, int $depth = 0 ): array {
		$filtered = array();
		foreach ( array_filter( $definitions, 'is_array' ) as $definition ) {
			/**
			 * Filters one field's definition: its control, its default and its options.
			 *
			 * @param array $field      The definition.
			 * @param array $block_json The block's block.json.
			 */
			$result     = apply_filters( 'blockstudio/blocks/attributes', $definition, $this->block_json );
			$filtered[] = $this->with_filtered_children( self::array_or( $result, $definition ), $depth );
		}

		return $filtered;
	}

	/**
	 * @param array<mixed> $container A definition, or one tab.
	 * @return array<mixed>
	 */
	private function with_filtered_children( array $container, int $depth ): array {
		if ( $depth < self::DEEPEST && is_array( $container['attributes'] ?? null ) ) {
			$container['attributes'] = $this->apply( $container['attributes'], $depth + 1 );
		}
		foreach ( self::array_or( $container['tabs'] ?? null, array() ) as $index => $tab ) {
			if ( is_array( $tab ) ) {
				$container['tabs'][ $index ] = $this->with_filtered_children( $tab, $depth );
			}
		}

		return $container;
	}

	/**
	 * @param array<mixed> $otherwise
	 * @return array<mixed>
	 */
	private static function array_or( mixed $value, array $otherwise ): array {
		return is_array( $value ) ? $value : $otherwise;
	}
}
