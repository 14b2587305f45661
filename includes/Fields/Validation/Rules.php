<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Validation;

use Blockstudio\Fields\Finding;
use Blockstudio\Project\Severity;

/**
 * Reads `required`, `min`, `max` and `pattern` once, into the rules that the server and the editor both apply.
 *
 * @internal
 * @phpstan-type Rule array{code: string, expected: mixed, message: string, source?: string}
 */
final class Rules {
	/** Nobody could put right a field that has no control. */
	private const WITHOUT_CONTROL = array( 'group', 'tabs', 'message', 'block' );

	/** A length would be that of something that the author does not type. */
	private const WITHOUT_LIMITS = array( 'toggle', 'icon', 'color', 'gradient', 'radio', 'html-tag', 'select', 'files' );

	/**
	 * Gives each field that has rules the key `validation`.
	 *
	 * @param array<mixed> $fields As `FieldSet::for_editor()` gives them.
	 * @return array<mixed>
	 */
	public static function add_to( array $fields ): array {
		foreach ( $fields as $index => $field ) {
			unset( $field['validation'] );
			foreach ( array_filter( array_intersect_key( $field, array_flip( array( 'attributes', 'tabs' ) ) ), 'is_array' ) as $key => $children ) {
				$field[ $key ] = self::add_to( $children );
			}

			$rules            = self::of( $field );
			$fields[ $index ] = array() === $rules ? $field : $field + array(
				'validation' => array(
					'measure' => Measure::of( $field )->value,
					'rules'   => $rules,
				),
			);
		}

		return $fields;
	}

	/**
	 * @param array<mixed> $definition As written.
	 * @return iterable<Finding>
	 */
	public static function check( array $definition ): iterable {
		$pattern = self::written_pattern( $definition );
		if ( '' !== $pattern && null === Pattern::portable( $pattern ) ) {
			yield new Finding(
				'invalid_field_pattern',
				__( 'This pattern is not a regular expression that PHP and browsers read alike, so it is not checked.', 'blockstudio' ),
				__( 'Close every bracket, and write it without slashes around it, flags, back references or POSIX classes, as in "[A-Z]{2}-[0-9]+".', 'blockstudio' ),
				'/pattern'
			);
		}

		foreach ( Measure::Date === Measure::of( $definition ) ? array( 'min', 'max' ) : array() as $key ) {
			if ( ! empty( $definition[ $key ] ) && null === self::limit( $definition, $key ) ) {
				yield new Finding( 'invalid_field_key', __( 'This limit is not a date, so it is not checked.', 'blockstudio' ), __( 'Write it as "2030-01-15" or "2030-01-15T14:30".', 'blockstudio' ), "/$key", Severity::Warning );
			}
		}
	}

	/**
	 * @param array<mixed> $field
	 * @return list<Rule>
	 */
	private static function of( array $field ): array {
		if ( in_array( $field['type'] ?? 'group', self::WITHOUT_CONTROL, true ) || ! empty( $field['disabled'] ) || ! empty( $field['readOnly'] ) ) {
			return array();
		}

		$measure = Measure::of( $field );
		$rules   = empty( $field['required'] ) ? array() : array( self::rule( 'required', true, __( 'This field is required.', 'blockstudio' ) ) );
		$min     = self::limit( $field, 'min' );
		$max     = self::limit( $field, 'max' );

		// No value could meet both. The Problems screen says so.
		if ( null === $min || null === $max || $min <= $max || Measure::Date === $measure ) {
			$rules[] = null === $min ? null : self::rule( 'min', $min, Messages::at_least( $measure, $min ) );
			$rules[] = null === $max ? null : self::rule( 'max', $max, Messages::at_most( $measure, $max ) );
		}

		return array_values( array_filter( array( ...$rules, self::pattern_rule( $field ) ) ) );
	}

	/** @param array<mixed> $field */
	private static function limit( array $field, string $key ): int|float|string|null {
		$limit   = $field[ $key ] ?? null;
		$measure = Measure::of( $field );
		if ( Measure::Date === $measure ) {
			return is_string( $limit ) && preg_match( '~^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d)?)?$~D', $limit ) ? $limit : null;
		}
		if ( ! is_numeric( $limit ) || ! is_finite( (float) $limit ) || ( Measure::Items !== $measure && in_array( $field['type'], self::WITHOUT_LIMITS, true ) ) ) {
			return null;
		}

		// For a length or a count, 0 is a common way to write "no limit".
		return Measure::Amount === $measure || $limit > 0 ? $limit + 0 : null;
	}

	/**
	 * @param array<mixed> $field
	 * @return Rule|null
	 */
	private static function pattern_rule( array $field ): ?array {
		$written = self::written_pattern( $field );
		$source  = '' === $written || in_array( $field['type'], array( 'toggle', 'repeater', 'files' ), true ) ? null : Pattern::portable( $written );
		if ( null === $source ) {
			return null;
		}

		$message = $field['patternMessage'] ?? null;
		/* translators: %s: a regular expression. */
		$message = is_string( $message ) && '' !== $message ? $message : sprintf( __( 'Match the pattern %s.', 'blockstudio' ), $written );

		return self::rule( 'pattern', $written, $message ) + array( 'source' => $source );
	}

	/** @param array<mixed> $field */
	private static function written_pattern( array $field ): string {
		return is_string( $field['pattern'] ?? null ) ? $field['pattern'] : '';
	}

	/** @return array{code: string, expected: mixed, message: string} */
	private static function rule( string $code, mixed $expected, string $message ): array {
		return compact( 'code', 'expected', 'message' );
	}
}
