<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

use Blockstudio\Fields\Reuse\Reference;

/**
 * Merges written field lists: matching fields key by key, down into containers, and the others at the end.
 *
 * @internal
 */
final class OverrideMerger {
	/** Marks an appended field that may yet match one that a reference adds. */
	public const LATE = '_late';

	/**
	 * @param array<mixed> $original
	 * @param array<mixed> $override
	 * @return list<mixed>
	 */
	public static function merge( array $original, array $override ): array {
		$original       = array_values( $original );
		$merged         = $original;
		$has_references = array() !== array_filter( array_map( Reference::of( ... ), $original ) );

		foreach ( array_filter( $override, 'is_array' ) as $changes ) {
			$index = self::find( $original, $changes );
			if ( null === $index ) {
				$merged[] = $has_references && array() !== self::identities( $changes ) ? $changes + array( self::LATE => true ) : $changes;
			} else {
				$merged[ $index ] = self::merge_field( $merged[ $index ], $changes );
			}
		}

		return array_values( $merged );
	}

	/**
	 * The position of the expanded field that an override's field was meant for, if it is marked and there is one.
	 *
	 * @param array<int, mixed> $expanded
	 * @param array<mixed>      $definition
	 */
	public static function late_target( array $expanded, array $definition ): ?int {
		return isset( $definition[ self::LATE ] ) ? self::find( $expanded, $definition ) : null;
	}

	/**
	 * @param array<mixed> $field
	 * @param array<mixed> $changes
	 * @return array<mixed>
	 */
	public static function merge_field( array $field, array $changes ): array {
		foreach ( array( 'attributes', 'tabs' ) as $key ) {
			if ( is_array( $field[ $key ] ?? null ) && is_array( $changes[ $key ] ?? null ) ) {
				$changes[ $key ] = self::merge( $field[ $key ], $changes[ $key ] );
			}
		}

		return array_replace( $field, $changes );
	}

	/**
	 * @param array<int, mixed> $fields
	 * @param array<mixed>      $changes
	 */
	private static function find( array $fields, array $changes ): ?int {
		foreach ( self::identities( $changes ) as $kind => $identity ) {
			foreach ( $fields as $index => $field ) {
				if ( is_array( $field ) && ( self::identities( $field )[ $kind ] ?? null ) === $identity ) {
					return $index;
				}
			}
		}

		return null;
	}

	/**
	 * What a field can be known by, best first. Tabs and visual groups often have no more than a title.
	 *
	 * @param array<mixed> $field
	 * @return array<string, mixed>
	 */
	private static function identities( array $field ): array {
		$id           = Normalizer::written_id( $field );
		$is_reusable  = false === Reference::of( $field )?->is_block;
		$is_container = isset( $field['tabs'] ) || ( isset( $field['attributes'] ) && isset( $field['title'] ) );
		$identities   = array(
			'key'   => $field['key'] ?? '',
			// The id of `custom/NAME` is no field's, and must not catch what is meant for one.
			'id'    => $is_reusable && '' !== $id ? array( $field['type'], $id ) : $id,
			'title' => $is_container && '' === $id && ! isset( $field['key'] ) ? array( $field['type'] ?? null, $field['title'] ?? null ) : '',
		);

		return array_filter( $identities, static fn( mixed $identity ): bool => '' !== $identity );
	}
}
