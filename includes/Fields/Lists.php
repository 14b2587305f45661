<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

/**
 * Walks lists of definitions, which may hold anything, down through groups, tabs and repeaters.
 *
 * @internal
 */
final class Lists {
	/** An override may leave out the type of a container. */
	private const CONTAINERS = array( 'group', 'tabs', 'repeater', null );

	/**
	 * @param array<mixed>                         $definition
	 * @param callable(array<mixed>): array<mixed> $change     Gets each list of fields that stands directly in the definition.
	 * @return array<mixed>
	 */
	public static function map_children( array $definition, callable $change ): array {
		if ( ! in_array( $definition['type'] ?? null, self::CONTAINERS, true ) ) {
			return $definition;
		}

		if ( is_array( $definition['attributes'] ?? null ) ) {
			$definition['attributes'] = $change( $definition['attributes'] );
		}

		return self::map_tabs(
			$definition,
			static fn( array $tab ): array => is_array( $tab['attributes'] ?? null ) ? array_replace( $tab, array( 'attributes' => $change( $tab['attributes'] ) ) ) : $tab
		);
	}

	/**
	 * @param array<mixed>                         $definition
	 * @param callable(array<mixed>): array<mixed> $change     Gets each rule of the definition's conditions, and of its tabs'.
	 * @return array<mixed>
	 */
	public static function map_rules( array $definition, callable $change ): array {
		$change_owner = static function ( array $owner ) use ( $change ): array {
			if ( is_array( $owner['conditions'] ?? null ) ) {
				$owner['conditions'] = self::map( $owner['conditions'], static fn( array $rules ): array => self::map( $rules, $change ) );
			}

			return $owner;
		};

		return self::map_tabs( $change_owner( $definition ), $change_owner );
	}

	/**
	 * @param array<mixed>                         $items
	 * @param callable(array<mixed>): array<mixed> $change Gets each item that is an array. The others stay.
	 * @return array<mixed>
	 */
	public static function map( array $items, callable $change ): array {
		return array_map( static fn( mixed $item ): mixed => is_array( $item ) ? $change( $item ) : $item, $items );
	}

	/**
	 * @param array<mixed> $definitions
	 * @return \Generator<array<mixed>> Each definition at any depth, a container before its children.
	 */
	public static function all( array $definitions ): \Generator {
		foreach ( array_filter( $definitions, 'is_array' ) as $definition ) {
			yield $definition;

			foreach ( self::children( $definition ) as $children ) {
				yield from self::all( $children );
			}
		}
	}

	/**
	 * @param array<mixed> $definition
	 * @return list<array<mixed>> The lists that `map_children()` visits.
	 */
	public static function children( array $definition ): array {
		$lists = array();
		self::map_children(
			$definition,
			static function ( array $children ) use ( &$lists ): array {
				$lists[] = $children;

				return $children;
			}
		);

		return $lists;
	}

	/**
	 * The prefix of the ids inside a definition that stands under `$prefix`.
	 *
	 * @param array<mixed> $definition
	 */
	public static function prefix_inside( array $definition, string $prefix ): string {
		$id = Normalizer::written_id( $definition );

		return match ( $definition['type'] ?? null ) {
			'repeater' => '',
			'group'    => '' === $id ? $prefix : "{$prefix}{$id}_",
			default    => $prefix,
		};
	}

	/** @param array<mixed> $definition */
	public static function holds_rows( array $definition ): bool {
		return 'repeater' === ( $definition['type'] ?? null );
	}

	/**
	 * @param array<mixed>                         $definition
	 * @param callable(array<mixed>): array<mixed> $change
	 * @return array<mixed>
	 */
	private static function map_tabs( array $definition, callable $change ): array {
		if ( is_array( $definition['tabs'] ?? null ) ) {
			$definition['tabs'] = self::map( $definition['tabs'], $change );
		}

		return $definition;
	}
}
