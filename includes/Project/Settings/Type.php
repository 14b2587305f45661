<?php

declare(strict_types=1);

namespace Blockstudio\Project\Settings;

/**
 * What a setting holds.
 *
 * @internal
 */
enum Type {
	case Boolean;
	case Integer;
	case Text;
	/** Text that is not blank, without spaces around it. Lists and maps hold these. */
	case Name;
	case Integers;
	case Texts;
	case TextByName;
	case TextsByName;
	case Anything;

	/** The value in this type, or null if its meaning is unclear. Lists and maps keep their usable entries. */
	public function convert( mixed $value ): mixed {
		return match ( $this ) {
			self::Boolean     => is_scalar( $value ) ? filter_var( $value, FILTER_VALIDATE_BOOLEAN, FILTER_NULL_ON_FAILURE ) : null,
			self::Integer     => is_numeric( $value ) ? filter_var( $value, FILTER_VALIDATE_INT, FILTER_NULL_ON_FAILURE ) : null,
			self::Text        => is_string( $value ) ? $value : null,
			self::Name        => is_string( $value ) && '' !== trim( $value ) ? trim( $value ) : null,
			self::Integers    => self::Integer->convert_list( $value ),
			self::Texts       => self::Name->convert_list( $value ),
			self::TextByName  => self::Name->convert_map( $value ),
			self::TextsByName => self::Texts->convert_map( $value ),
			self::Anything    => $value,
		};
	}

	public function describe(): string {
		return match ( $this ) {
			self::Boolean     => __( 'true or false', 'blockstudio' ),
			self::Integer     => __( 'a whole number', 'blockstudio' ),
			self::Text,
			self::Name        => __( 'text in double quotes', 'blockstudio' ),
			self::Integers    => __( 'a list of whole numbers, as in [1, 2]', 'blockstudio' ),
			self::Texts       => __( 'a list of texts, as in ["a", "b"]', 'blockstudio' ),
			self::TextByName  => __( 'an object of texts, as in {"name": "Text"}', 'blockstudio' ),
			self::TextsByName => __( 'an object of lists, as in {"name": ["a", "b"]}', 'blockstudio' ),
			self::Anything    => __( 'any value', 'blockstudio' ),
		};
	}

	/** @return list<mixed>|null */
	private function convert_list( mixed $value ): ?array {
		if ( is_array( $value ) ) {
			return array_values( $this->convert_entries( $value ) );
		}

		$only = $this->convert( $value );

		return null === $only ? null : array( $only );
	}

	/** @return array<mixed>|null */
	private function convert_map( mixed $value ): ?array {
		return is_array( $value ) && ( array() === $value || ! array_is_list( $value ) ) ? $this->convert_entries( $value ) : null;
	}

	/**
	 * @param array<mixed> $entries
	 * @return array<mixed>
	 */
	private function convert_entries( array $entries ): array {
		return array_filter( array_map( $this->convert( ... ), $entries ), static fn( mixed $entry ): bool => null !== $entry );
	}
}
