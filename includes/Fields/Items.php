<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

/**
 * Reads a value as a list of choices or ids, whichever shape it was written or saved in.
 *
 * @internal
 */
final class Items {
	/**
	 * A lone item counts as a list of one. An item is a plain value, or an array that holds it under one of the keys.
	 *
	 * @param list<string> $keys
	 * @return list<string|int|float|true>
	 */
	public static function values( mixed $saved, array $keys = array( 'value' ) ): array {
		$is_list = is_array( $saved ) && is_int( array_key_first( $saved ) );
		$values  = array();

		foreach ( $is_list ? $saved : array( $saved ) as $item ) {
			$value = is_array( $item ) ? self::member( $item, $keys ) : $item;
			if ( is_scalar( $value ) && false !== $value ) {
				$values[] = $value;
			}
		}

		return $values;
	}

	/**
	 * @param array<mixed> $item
	 * @param list<string> $keys
	 */
	private static function member( array $item, array $keys ): mixed {
		foreach ( $keys as $key ) {
			if ( isset( $item[ $key ] ) ) {
				return $item[ $key ];
			}
		}

		return null;
	}
}
