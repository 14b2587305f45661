<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Reuse;

use Blockstudio\Fields\Lists;
use Blockstudio\Fields\Normalizer;

/**
 * Makes the places where renamed fields name each other follow: conditions, `{attributes.ID}` and block fields.
 * An id that is not among them belongs to a field outside, and stays.
 *
 * @internal
 */
final class Mentions {
	/**
	 * @param array<string> $new_ids By old id.
	 * @param bool          $in_rows Whether the fields stand in a row, where nothing that names the block's own fields can mean them.
	 */
	public function __construct( private readonly array $new_ids, private readonly bool $in_rows ) {}

	/**
	 * @param array<mixed> $fields
	 * @param bool         $is_nested Whether these are the fields of a repeater among the renamed ones.
	 * @return array<mixed>
	 */
	public function apply( array $fields, bool $is_nested = false ): array {
		return Lists::map( $fields, fn( array $field ): array => $this->field( $field, $is_nested ) );
	}

	/**
	 * @param array<mixed> $field
	 * @return array<mixed>
	 */
	private function field( array $field, bool $is_nested ): array {
		$field = Lists::map_rules( $field, fn( array $rule ): array => $this->rule( $rule, $is_nested ) );

		$link = $is_nested ? null : Link::of( $field );
		if ( null !== $link ) {
			$field[ Link::KEY ] = $link->renamed( $this->new_ids );
		}

		$key = 'message' === ( $field['type'] ?? null ) ? 'value' : 'populate';
		if ( isset( $field[ $key ] ) && ! $this->in_rows ) {
			$field[ $key ] = $this->placeholders( $field[ $key ] );
		}

		return Lists::map_children( $field, fn( array $children ): array => $this->apply( $children, $is_nested || Lists::holds_rows( $field ) ) );
	}

	/**
	 * @param array<mixed> $rule
	 * @return array<mixed>
	 */
	private function rule( array $rule, bool $is_nested ): array {
		$means_these = 'main' === ( $rule['context'] ?? null ) ? ! $this->in_rows : ! $is_nested;
		$new_id      = $this->new_ids[ Normalizer::written_id( $rule ) ] ?? null;

		return $means_these && null !== $new_id ? array_replace( $rule, array( 'id' => $new_id ) ) : $rule;
	}

	private function placeholders( mixed $value ): mixed {
		if ( is_array( $value ) ) {
			return array_map( $this->placeholders( ... ), $value );
		}

		return is_string( $value )
			? preg_replace_callback( '~(?<=\{attributes\.)[^.\[{}]+~', fn( array $found ): string => $this->new_ids[ $found[0] ] ?? $found[0], $value )
			: $value;
	}
}
