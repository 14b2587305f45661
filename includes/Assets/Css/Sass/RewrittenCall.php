<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css\Sass;

use Closure;
use ScssPhp\ScssPhp\Compiler;
use ScssPhp\ScssPhp\Node\Number;
use ScssPhp\ScssPhp\Type;

/**
 * Evaluates a call that the pass for calculations rewrote.
 *
 * @internal
 * @phpstan-type Value array<mixed>|Number
 */
final class RewrittenCall {
	/**
	 * @param list<Value>           $terms  Not yet evaluated.
	 * @param Closure(Value): Value $reduce
	 */
	public function __construct(
		private readonly Compiler $compiler,
		private readonly string $name,
		private readonly array $terms,
		private readonly Closure $reduce,
	) {}

	/**
	 * @param bool $is_own Whether the stylesheet defines a function of this name.
	 * @return Value
	 */
	public function math( bool $is_own ): array|Number {
		$values = array_map( $this->reduce, $this->terms );
		if ( $is_own && 1 === count( $values ) ) {
			return $this->call_sass( $values );
		}

		$terms = array_map( $this->plain( ... ), $values );
		if ( ! $is_own ) {
			return $this->value( Arithmetic::evaluate( strtolower( $this->name ), $terms ) );
		}

		// An argument that is a single term keeps its type.
		$originals = array_combine( array_map( 'strval', $terms ), $values );

		return $this->call_sass( array_map( fn( Number|string $sum ) => is_string( $sum ) ? $originals[ $sum ] ?? $this->value( $sum ) : $sum, Arithmetic::arguments( $terms, true ) ) );
	}

	/**
	 * The terms are the channels, and the alpha if there was a slash.
	 *
	 * @return Value
	 */
	public function color( bool $is_own ): array|Number {
		$values = array_map( $this->reduce, $this->terms );
		if ( $is_own ) {
			return $this->call_sass( $values );
		}

		$channels = is_array( $values[0] ) && Type::T_LIST === $values[0][0] ? array_values( array_map( $this->reduce, $values[0][2] ) ) : array( $values[0] );
		$last     = end( $channels );

		if ( $last instanceof Number && ( $values[1] ?? null ) instanceof Number && $values[1]->unitless() && 0.0 !== (float) $values[1]->getDimension() && $this->is_division() ) {
			$channels = array( ...array_slice( $channels, 0, -1 ), $last->dividedBy( $values[1] ) );
			$values   = array( array( Type::T_LIST, ' ', $channels ) );
		}

		$all = array( ...$channels, ...array_slice( $values, 1 ) );

		// Those that Sass's own colour functions can work on.
		if ( 3 === count( $channels ) && 1 === preg_match( '/^(?:rgb|hsl)a?$/i', $this->name ) && count( array_filter( $all, $this->is_simple_number( ... ) ) ) === count( $all ) ) {
			return $this->call_sass( $all );
		}

		return $this->value( "{$this->name}(" . implode( ' / ', array_map( $this->plain( ... ), $values ) ) . ')' );
	}

	/** In Sass a slash beside a variable or a function divides, even in `rgb(0 0 0 / $alpha)`. */
	private function is_division(): bool {
		$channels = $this->terms[0];
		$sides    = array( is_array( $channels ) && Type::T_LIST === $channels[0] ? end( $channels[2] ) : $channels, $this->terms[1] );

		return (bool) array_filter( $sides, static fn( $side ): bool => is_array( $side ) && Type::T_UNARY !== $side[0] && Calculations::MATH !== ( $side[1] ?? null ) );
	}

	/** @param Value $value */
	private function is_simple_number( array|Number $value ): bool {
		return $value instanceof Number && in_array( $value->unitStr(), array( '', '%', 'deg' ), true );
	}

	/**
	 * @param list<Value> $arguments
	 * @return Value
	 */
	private function call_sass( array $arguments ): array|Number {
		return ( $this->reduce )( array( Type::T_FUNCTION_CALL, $this->name, array_map( static fn( $argument ): array => array( null, $argument, false ), $arguments ) ) );
	}

	/** @param Value $value */
	private function plain( array|Number $value ): Number|string {
		if ( $value instanceof Number ) {
			return $value;
		}

		return Type::T_STRING === $value[0] ? $this->compiler->getStringText( $value ) : $this->compiler->compileValue( $value );
	}

	/** @return Value */
	private function value( Number|string $result ): array|Number {
		return is_string( $result ) ? array( Type::T_KEYWORD, $result ) : $result;
	}
}
