<?php

declare(strict_types=1);

namespace Blockstudio\Analysis;

/**
 * A form that a value in a JSON file may have.
 *
 * @internal
 */
enum Shape {
	case Text;
	case Number;
	case Boolean;
	case Map;
	case Items;
	case Texts;
	case Maps;
	case ListsOfMaps;

	public function fits( mixed $value ): bool {
		return match ( $this ) {
			self::Text        => is_string( $value ),
			self::Number      => is_int( $value ) || is_float( $value ),
			self::Boolean     => is_bool( $value ),
			// Decoded, an empty object and an empty list look the same.
			self::Map         => is_array( $value ) && ( array() === $value || ! array_is_list( $value ) ),
			self::Items       => is_array( $value ) && array_is_list( $value ),
			self::Texts       => self::Text->fits_each( $value ),
			self::Maps        => self::Map->fits_each( $value ),
			self::ListsOfMaps => self::Maps->fits_each( $value ),
		};
	}

	public function describe(): string {
		return match ( $this ) {
			self::Text        => __( 'text in double quotes', 'blockstudio' ),
			self::Number      => __( 'a number', 'blockstudio' ),
			self::Boolean     => __( 'true or false', 'blockstudio' ),
			self::Map         => __( 'an object, as in {…}', 'blockstudio' ),
			self::Items       => __( 'a list, as in […]', 'blockstudio' ),
			self::Texts       => __( 'a list of texts, as in ["a", "b"]', 'blockstudio' ),
			self::Maps        => __( 'a list of objects, as in [{…}]', 'blockstudio' ),
			self::ListsOfMaps => __( 'a list of lists of objects, as in [[{…}]]', 'blockstudio' ),
		};
	}

	private function fits_each( mixed $value ): bool {
		return is_array( $value ) && array_is_list( $value ) && count( array_filter( $value, $this->fits( ... ) ) ) === count( $value );
	}
}
