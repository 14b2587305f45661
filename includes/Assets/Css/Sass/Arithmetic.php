<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css\Sass;

use ScssPhp\ScssPhp\Node\Number;

/**
 * Works out as much of a CSS calculation as is known before the browser has it, as Sass does.
 * So `calc(2 * $gap)` is a number that other functions take, and `calc(100% - $gap)` stays text.
 *
 * @internal
 */
final class Arithmetic {
	/** Sass had these before CSS did, and in them a plain number goes with any unit. */
	private const LENIENT_FUNCTIONS = array( 'min', 'max', 'round', 'abs' );

	/** @param list<Number|string> $terms Operands, with an operator or a comma between each two. */
	public static function evaluate( string $name, array $terms ): Number|string {
		$arguments = self::arguments( $terms, in_array( $name, self::LENIENT_FUNCTIONS, true ) );
		$numbers   = array_values( array_filter( $arguments, static fn( Number|string $argument ): bool => $argument instanceof Number ) );
		$result    = $numbers && count( $numbers ) === count( $arguments ) ? self::apply( $name, $numbers ) : null;

		return $result ?? "$name(" . implode( ', ', $arguments ) . ')';
	}

	/**
	 * @param list<Number|string> $terms
	 * @return list<Number|string>
	 */
	public static function arguments( array $terms, bool $is_lenient ): array {
		$terms = self::fold( self::fold( $terms, array( '*', '/' ), $is_lenient ), array( '+', '-' ), $is_lenient );

		return array_values( array_filter( $terms, static fn( int $at ): bool => 0 === $at % 2, ARRAY_FILTER_USE_KEY ) );
	}

	/**
	 * @param list<Number|string> $terms
	 * @param list<string>        $operators
	 * @return list<Number|string>
	 */
	private static function fold( array $terms, array $operators, bool $is_lenient ): array {
		$folded = array();
		$left   = $terms[0];

		for ( $at = 1; isset( $terms[ $at + 1 ] ); $at += 2 ) {
			$operator = (string) $terms[ $at ];
			$right    = $terms[ $at + 1 ];

			if ( in_array( $operator, $operators, true ) ) {
				$left = ( $left instanceof Number && $right instanceof Number ? self::operate( $left, $operator, $right, $is_lenient ) : null ) ?? "$left $operator $right";
			} else {
				array_push( $folded, $left, $operator );
				$left = $right;
			}
		}

		return array( ...$folded, $left );
	}

	private static function operate( Number $left, string $operator, Number $right, bool $is_lenient ): ?Number {
		return match ( $operator ) {
			'*'     => $left->times( $right ),
			'/'     => 0.0 !== (float) $right->getDimension() && ( $right->unitless() || self::are_alike( $left, $right, false ) || count( $left->getNumeratorUnits() ) > 1 ) ? $left->dividedBy( $right ) : null,
			'+'     => self::are_alike( $left, $right, $is_lenient ) ? $left->plus( $right ) : null,
			default => self::are_alike( $left, $right, $is_lenient ) ? $left->minus( $right ) : null,
		};
	}

	/** @param non-empty-list<Number> $numbers */
	private static function apply( string $name, array $numbers ): ?Number {
		$first = $numbers[0];
		$value = (float) $first->getDimension();

		foreach ( $numbers as $number ) {
			if ( array_filter( $numbers, static fn( Number $other ): bool => ! self::are_alike( $number, $other, 'clamp' !== $name ) ) ) {
				return null;
			}
		}

		$least = static fn( Number $a, Number $b ): Number => $b->lessThan( $a ) ? $b : $a;
		$most  = static fn( Number $a, Number $b ): Number => $b->greaterThan( $a ) ? $b : $a;

		return match ( 'min' === $name || 'max' === $name ? $name : $name . '/' . count( $numbers ) ) {
			'/1', 'calc/1' => $first,
			'min'          => array_reduce( $numbers, $least, $first ),
			'max'          => array_reduce( $numbers, $most, $first ),
			'clamp/3'      => $most( $first, $least( $numbers[1], $numbers[2] ) ),
			'round/1'      => new Number( round( $value ), $first->getNumeratorUnits(), $first->getDenominatorUnits() ),
			'abs/1'        => new Number( abs( $value ), $first->getNumeratorUnits(), $first->getDenominatorUnits() ),
			'pow/2'        => $first->unitless() && $value > 0 ? new Number( $value ** $numbers[1]->getDimension(), '' ) : null,
			'sqrt/1'       => $first->unitless() && $value >= 0 ? new Number( sqrt( $value ), '' ) : null,
			default        => null,
		};
	}

	private static function are_alike( Number $left, Number $right, bool $is_lenient ): bool {
		return ( $is_lenient || $left->unitless() === $right->unitless() ) && $left->isComparableTo( $right );
	}
}
