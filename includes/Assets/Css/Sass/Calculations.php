<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css\Sass;

use Blockstudio\Assets\Css\Statement;
use Blockstudio\Assets\Css\Tokens;
use LengthException;

/**
 * The pass before scssphp 1, which does not know CSS calculations. It hands their operands to a
 * function of ours, so that Sass evaluates each one but does no arithmetic between them:
 * `calc(100% - $gap)` becomes `bs--math("calc", 100%, "-", $gap)`. Every line keeps its number.
 *
 * @internal
 */
final class Calculations {
	public const MATH  = 'bs--math';
	public const COLOR = 'bs--color';

	private const MATH_FUNCTIONS  = array( 'calc', 'clamp', 'min', 'max', 'round', 'mod', 'rem', 'abs', 'sign', 'pow', 'sqrt', 'hypot', 'log', 'exp', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'atan2', 'calc-size' );
	private const COLOR_FUNCTIONS = array( 'rgb', 'rgba', 'hsl', 'hsla', 'hwb', 'lab', 'lch', 'oklab', 'oklch', 'color' );

	/** At-rules that are followed by Sass expressions. In others, only interpolation is evaluated. */
	private const EVALUATED_RULES = array( '@include', '@mixin', '@function', '@return', '@if', '@else', '@each', '@for', '@while', '@media', '@content', '@debug', '@warn', '@error' );
	private const NAMING_RULES    = array( '@include', '@mixin', '@function' );

	private const MAX_DEPTH = 64;

	private int $depth = 0;

	/** Makes a compiler's message, which may quote rewritten source, read like what was written. */
	public static function without_helpers( string $message ): string {
		return (string) preg_replace( array( '/bs--(?:math|color)\("([\w-]*)", ?/', '~, "([-+*/])",~', '/, ",",/' ), array( '$1(', '$1', ',' ), $message );
	}

	public function rewrite( string $scss ): string {
		$result   = '';
		$in_layer = false;

		foreach ( Statement::all( Tokens::of_scss( $scss ) ) as $statement ) {
			$is_declaration = ! $statement->is_at_rule() && '{' !== $statement->end && ! $statement->is_custom_property();
			$is_evaluated   = $is_declaration || in_array( $statement->first, self::EVALUATED_RULES, true );
			$tokens         = $is_declaration && ! str_starts_with( $statement->first, '$' ) ? Slashes::keep( $statement->tokens ) : $statement->tokens;
			$media          = '@media' === $statement->first ? MediaQueries::disguise( $tokens ) : null;

			// An empty layer takes its place in the order, and scssphp would drop it.
			$result  .= $in_layer && '' === $statement->first && '}' === $statement->end ? '/**/' : '';
			$result  .= $this->expression( $media ?? $tokens, $is_evaluated && null === $media ) . $statement->end;
			$in_layer = '@layer' === $statement->first && '{' === $statement->end;
		}

		return $result;
	}

	/**
	 * @param list<string> $tokens
	 * @throws LengthException If calculations are nested beyond reason.
	 */
	private function expression( array $tokens, bool $is_evaluated = true ): string {
		if ( ++$this->depth > self::MAX_DEPTH ) {
			throw new LengthException( 'calculations are nested too deeply' );
		}

		$result   = '';
		$previous = '';

		for ( $at = 0; isset( $tokens[ $at ] ); $at++ ) {
			$token   = $tokens[ $at ];
			$name    = strtolower( $token );
			$is_call = $is_evaluated && '(' === ( $tokens[ $at + 1 ] ?? '' ) && ! in_array( $previous, self::NAMING_RULES, true )
				&& ( in_array( $name, self::MATH_FUNCTIONS, true ) || in_array( $name, self::COLOR_FUNCTIONS, true ) );
			$open    = $is_call ? $at + 1 : $at;
			$close   = $is_call || '#{' === $token ? Tokens::closer( $tokens, $open ) : null;

			if ( null !== $close ) {
				$inner = array_slice( $tokens, $open + 1, $close - $open - 1 );
				$token = $is_call ? $this->call( $token, $inner ) : "#{{$this->expression( $inner )}}";
				$at    = $close;
			} elseif ( '%' === $token && $this->depth > 1 && '}' === ( $tokens[ $at - 1 ] ?? '' ) ) {
				// Among arguments, scssphp takes the unit of `#{$n}%` for an operator.
				$token = '#{"%"}';
			}

			$result  .= $token;
			$previous = Tokens::is_blank( $token ) ? $previous : $name;
		}

		--$this->depth;

		return $result;
	}

	/** @param list<string> $arguments */
	private function call( string $name, array $arguments ): string {
		$is_color = in_array( strtolower( $name ), self::COLOR_FUNCTIONS, true );
		$parts    = Tokens::split( $arguments, ',' );

		if ( ( $is_color && count( $parts ) > 1 ) || array_filter( $parts, $this->is_only_sass( ... ) ) ) {
			return "$name({$this->expression( $arguments )})";
		}
		if ( ! $is_color ) {
			return $this->math( $name, $arguments );
		}

		return self::COLOR . "(\"$name\", " . implode( ', ', array_map( $this->expression( ... ), Tokens::split( $arguments, '/' ) ) ) . ')';
	}

	/**
	 * Whether it is empty, named or a spread list, which no CSS function takes.
	 *
	 * @param list<string> $argument
	 */
	private function is_only_sass( array $argument ): bool {
		$argument = Tokens::trim( $argument );

		return ! $argument || str_ends_with( end( $argument ), '...' ) || count( Tokens::split( $argument, ':' ) ) > 1;
	}

	/**
	 * @param string       $name   Empty for plain parentheses.
	 * @param list<string> $tokens
	 */
	private function math( string $name, array $tokens ): string {
		$call    = self::MATH . "(\"$name\", ";
		$operand = array();
		$depth   = 0;

		foreach ( $tokens as $at => $token ) {
			$depth  += Tokens::nesting( $token );
			$is_sign = ( '+' === $token || '-' === $token ) && Tokens::is_blank( $tokens[ $at + 1 ] ?? '' );

			if ( 0 === $depth && ( $is_sign || in_array( $token, array( '*', '/', ',' ), true ) ) && Tokens::trim( $operand ) ) {
				$call   .= "{$this->operand( $operand )}, \"$token\",";
				$operand = array();
			} else {
				$operand[] = $token;
			}
		}

		return "$call{$this->operand( $operand )})";
	}

	/**
	 * @param list<string> $tokens
	 * @throws LengthException If parentheses are nested beyond reason.
	 */
	private function operand( array $tokens ): string {
		$solid = Tokens::trim( $tokens );
		$inner = array_slice( $solid, 1, -1 );
		if ( '(' !== ( $solid[0] ?? '' ) || count( $solid ) - 1 !== Tokens::closer( $solid, 0 ) || $this->is_only_sass( $inner ) || count( Tokens::split( $inner, ',' ) ) > 1 ) {
			return $this->expression( $tokens );
		}

		$open = (int) array_search( '(', $tokens, true );
		++$this->depth;
		$group = $this->depth > self::MAX_DEPTH ? throw new LengthException( 'calculations are nested too deeply' ) : $this->math( '', $inner );
		--$this->depth;

		return implode( '', array_slice( $tokens, 0, $open ) ) . $group . implode( '', array_slice( $tokens, $open + count( $solid ) ) );
	}
}
