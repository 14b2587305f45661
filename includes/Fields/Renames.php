<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

/**
 * Reads what was saved under a field's former ids as if it had been saved under its id.
 * The editor does the same in src/fields/model/renames.ts.
 *
 * @internal
 */
final class Renames {
	private const SIZE = '__size';

	/** @var array<list<string>> By field id. */
	private readonly array $former_ids;

	/**
	 * @param array<list<string>> $former_ids By field id.
	 * @param list<string>        $ids        Those of all fields in the list. None of them counts as a former id.
	 */
	public function __construct( array $former_ids, private readonly array $ids ) {
		$this->former_ids = array_map( static fn( array $former ): array => array_values( array_diff( $former, $ids ) ), $former_ids );
	}

	public function apply( Scope $scope ): Scope {
		$values   = $scope->values;
		$disabled = array();

		foreach ( $this->former_ids as $id => $former_ids ) {
			$source = self::source( $scope, array( (string) $id, ...$former_ids ) );
			if ( null !== $source && (string) $id !== $source ) {
				$values[ $id ] = $scope->values[ $source ];
				if ( isset( $scope->values[ $source . self::SIZE ] ) ) {
					$values[ $id . self::SIZE ] = $scope->values[ $source . self::SIZE ];
				}
			}
			$disabled += $this->disabled_under( (string) $id, null === $source ? $former_ids : array( $source ), $scope );
		}

		return new Scope( $values, $this->without_former( $scope->disabled ) + $disabled, $scope->block, $scope->is_filtered, $scope->main, $scope->fields );
	}

	/**
	 * The first key with a value, or else the first that was saved at all, since a saved `""` beats the default.
	 *
	 * @param list<string> $keys
	 */
	private static function source( Scope $scope, array $keys ): ?string {
		// In a row, false is also what an untouched field holds.
		$blanks = null === $scope->main ? array( null, '', array() ) : array( null, '', array(), false );
		$first  = null;

		foreach ( $keys as $key ) {
			if ( array_key_exists( $key, $scope->values ) ) {
				if ( ! in_array( $scope->values[ $key ], $blanks, true ) ) {
					return $key;
				}
				$first ??= $key;
			}
		}

		return $first;
	}

	/**
	 * @param list<string> $sources
	 * @return array<array-key, true>
	 */
	private function disabled_under( string $id, array $sources, Scope $scope ): array {
		$disabled = array();
		foreach ( array_keys( $scope->disabled ) as $entry ) {
			$suffix = $this->suffix( (string) $entry, $sources );
			if ( null !== $suffix ) {
				$disabled[ $id . $suffix ] = true;
			}
		}

		return $disabled;
	}

	/**
	 * @param array<array-key, true> $disabled
	 * @return array<array-key, true>
	 */
	private function without_former( array $disabled ): array {
		return array_filter(
			$disabled,
			fn( int|string $entry ): bool => null === $this->suffix( (string) $entry, array_merge( ...array_values( $this->former_ids ) ) ),
			ARRAY_FILTER_USE_KEY
		);
	}

	/**
	 * What follows the id in an entry of `disabled`: nothing, or `_41` for one file. Null if it is about none of the ids.
	 *
	 * @param list<string> $ids
	 */
	private function suffix( string $entry, array $ids ): ?string {
		foreach ( in_array( $entry, $this->ids, true ) ? array() : $ids as $id ) {
			if ( str_starts_with( $entry, $id ) && 1 === preg_match( '~^(_\d+)?$~D', substr( $entry, strlen( $id ) ) ) ) {
				return substr( $entry, strlen( $id ) );
			}
		}

		return null;
	}
}
