<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

use Closure;

/**
 * Judges a field's `conditions`, as src/fields/model/conditions.ts does for the editor.
 *
 * @internal
 */
final class Conditions {
	public function __construct( private readonly ConditionGlobals $globals ) {}

	/**
	 * Whether all rules of any inner list hold. A rule that cannot be judged is passed over.
	 *
	 * @param Closure(string, bool): mixed $read Gives a field's saved value by its id, and whether it is one of the block's own.
	 */
	public function hold( mixed $conditions, Closure $read ): bool {
		$lists = EditorKeys::conditions( $conditions );
		foreach ( $lists ?? array() as $rules ) {
			if ( array() === array_filter( $rules, fn( array $rule ): bool => ! $this->rule_holds( $rule, $read ) ) ) {
				return true;
			}
		}

		return null === $lists;
	}

	/**
	 * @param array<mixed>                 $rule
	 * @param Closure(string, bool): mixed $read
	 */
	private function rule_holds( array $rule, Closure $read ): bool {
		$id     = EditorKeys::text( $rule['id'] ?? null );
		$actual = $this->globals->value_for( $rule );
		if ( null === $actual && null === $id ) {
			return true;
		}

		$context  = $rule['context'] ?? null;
		$actual ??= $read( (string) $id, 'main' === $context );

		return self::compare( $rule['operator'] ?? null, self::plain( $actual ), self::plain( $rule['value'] ?? null ) );
	}

	private static function compare( mixed $operator, mixed $actual, mixed $wanted ): bool {
		return match ( $operator ) {
			'=='        => self::is_equal( $actual, $wanted ),
			'!='        => ! self::is_equal( $actual, $wanted ),
			'includes'  => self::includes( $actual, $wanted ),
			'!includes' => ! self::includes( $actual, $wanted ),
			'empty'     => self::is_empty( $actual ),
			'!empty'    => ! self::is_empty( $actual ),
			'<'         => -1 === self::order( $actual, $wanted ),
			'>'         => 1 === self::order( $actual, $wanted ),
			'<='        => in_array( self::order( $actual, $wanted ), array( -1, 0 ), true ),
			'>='        => in_array( self::order( $actual, $wanted ), array( 0, 1 ), true ),
			default     => true,
		};
	}

	/** Choices stand for their values, and flags for their text. */
	private static function plain( mixed $value ): mixed {
		return match ( true ) {
			! is_array( $value )                => is_bool( $value ) ? (string) $value : $value ?? '',
			array_is_list( $value )             => array_map( self::plain( ... ), $value ),
			array_key_exists( 'value', $value ) => self::plain( $value['value'] ),
			default                             => $value,
		};
	}

	private static function is_empty( mixed $value ): bool {
		return '' === $value || array() === $value;
	}

	private static function is_equal( mixed $actual, mixed $wanted ): bool {
		if ( is_int( $actual ) || is_float( $actual ) || is_int( $wanted ) || is_float( $wanted ) ) {
			return 0 === self::order( $actual, $wanted );
		}

		return $actual === $wanted || ( self::is_empty( $actual ) && self::is_empty( $wanted ) );
	}

	private static function includes( mixed $actual, mixed $wanted ): bool {
		if ( is_array( $actual ) && array_is_list( $actual ) ) {
			return array() !== array_filter( $actual, static fn( mixed $item ): bool => self::is_equal( $item, $wanted ) );
		}

		return '' !== $actual && is_scalar( $actual ) && is_scalar( $wanted ) && str_contains( (string) $actual, (string) $wanted );
	}

	/** Null unless both are numbers. */
	private static function order( mixed $actual, mixed $wanted ): ?int {
		return is_numeric( $actual ) && is_numeric( $wanted ) ? (float) $actual <=> (float) $wanted : null;
	}
}
