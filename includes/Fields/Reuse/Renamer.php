<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Reuse;

use Blockstudio\Fields\Lists;
use Blockstudio\Fields\Normalizer;

/**
 * Gives a referenced list the ids that the reference asks for, and notes what became of each.
 *
 * @internal
 */
final class Renamer {
	/** @var array<string> */
	private array $ids = array();

	/** @param string $prefix That of the groups around the reference. */
	public function __construct( private readonly Reference $reference, private readonly string $prefix ) {}

	/**
	 * @param array<mixed> $fields
	 * @return array<mixed>
	 */
	public function apply( array $fields ): array {
		return Lists::map( $fields, fn( array $field ): array => $this->rename( $field, '', $this->prefix, $this->reference->pattern() ) );
	}

	/** @return array<string> Old id => new id, both whole, of each field outside rows that `apply()` met. */
	public function ids(): array {
		return $this->ids;
	}

	public function pattern_prefix(): string {
		return self::before_id( $this->reference->pattern() );
	}

	/**
	 * @param array<mixed> $field
	 * @return array<mixed>
	 */
	private function rename( array $field, string $old_prefix, string $new_prefix, string $pattern ): array {
		$type    = $field['type'] ?? null;
		$old_id  = Normalizer::written_id( $field );
		$renamed = '' === $old_id && 'group' !== $type ? $field : $this->with_new_id( $field, $old_prefix, $pattern );

		if ( 'group' === $type || 'tabs' === $type ) {
			$rename_child = fn( array $child ): array => $this->rename(
				$child,
				Lists::prefix_inside( $field, $old_prefix ),
				Lists::prefix_inside( $renamed, $new_prefix ),
				'group' === $type ? '{id}' : $pattern
			);

			return Lists::map_children( $renamed, static fn( array $children ): array => Lists::map( $children, $rename_child ) );
		}

		if ( '' !== $old_id ) {
			$this->ids[ $old_prefix . $old_id ] = $new_prefix . $renamed['id'];
		}

		$link = Link::of( $field );
		if ( null !== $link ) {
			$renamed[ Link::KEY ] = $link->with_prefix( $new_prefix . self::before_id( $pattern ) . substr( $link->prefix, strlen( $old_prefix ) ) );
		}

		return $renamed;
	}

	/**
	 * @param array<mixed> $field
	 * @return array<mixed>
	 */
	private function with_new_id( array $field, string $old_prefix, string $pattern ): array {
		$fill   = static fn( mixed $id ): mixed => is_string( $id ) || is_int( $id ) ? str_replace( '{id}', (string) $id, $pattern ) : $id;
		$old_id = Normalizer::written_id( $field );
		$given  = '' === $old_id ? '' : Normalizer::written_id( $this->reference->overrides()[ $old_prefix . $old_id ] ?? null );
		$new_id = '' === $given ? $fill( $old_id ) : $given;

		if ( '' !== $new_id ) {
			$field['id'] = $new_id;
		}
		// Content from before a rename was saved under the same pattern.
		if ( isset( $field['aliases'] ) && '' === $given ) {
			$field['aliases'] = is_array( $field['aliases'] ) ? array_map( $fill, $field['aliases'] ) : $fill( $field['aliases'] );
		}

		return $field;
	}

	private static function before_id( string $pattern ): string {
		return explode( '{id}', $pattern )[0];
	}
}
