<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

/**
 * Merges written field lists: matching fields key by key, down into containers, and the others at the end.
 *
 * @internal
 */
final class OverrideMerger {
	/**
	 * @param array<mixed> $original
	 * @param array<mixed> $override
	 * @return list<mixed>
	 */
	public static function merge( array $original, array $override ): array {
		$original = array_values( $original );
		$merged   = $original;

		foreach ( array_filter( $override, 'is_array' ) as $changes ) {
			$index = self::find( $original, $changes );
			if ( null === $index ) {
				$merged[] = $changes;
			} else {
				$merged[ $index ] = self::merge_field( $merged[ $index ], $changes );
			}
		}

		return array_values( $merged );
	}

	/**
	 * @param array<mixed> $field
	 * @param array<mixed> $changes
	 * @return array<mixed>
	 */
	private static function merge_field( array $field, array $changes ): array {
		foreach ( array( 'attributes', 'tabs' ) as $key ) {
			if ( is_array( $field[ $key ] ?? null ) && is_array( $changes[ $key ] ?? null ) ) {
				$changes[ $key ] = self::merge( $field[ $key ], $changes[ $key ] );
			}
		}

		return array_replace( $field, $changes );
	}

	/**
	 * @param list<mixed>  $fields
	 * @param array<mixed> $changes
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
		$is_container = isset( $field['tabs'] ) || ( isset( $field['attributes'] ) && isset( $field['title'] ) );
		$identities   = array(
			'key'   => $field['key'] ?? '',
			'id'    => $id,
			'title' => $is_container && '' === $id && ! isset( $field['key'] ) ? array( $field['type'] ?? null, $field['title'] ?? null ) : '',
		);

		return array_filter( $identities, static fn( mixed $identity ): bool => '' !== $identity );
	}
}
