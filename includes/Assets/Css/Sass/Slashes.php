<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css\Sass;

use Blockstudio\Assets\Css\Tokens;

/**
 * In Sass a slash between plain numbers is a separator, but scssphp 1 divides `grid-area: 1 / 2 / 3`.
 *
 * @internal
 */
final class Slashes {
	/**
	 * @param list<string> $tokens A declaration.
	 * @return list<string> With each such run of numbers as one unquoted string.
	 */
	public static function keep( array $tokens ): array {
		if ( ! in_array( '/', $tokens, true ) ) {
			return $tokens;
		}

		// A run is part of a sum, and is divided, if an operator stands on either side.
		preg_match_all( '~[o/] *n(?: */ *n)*+(*SKIP)(*FAIL)|n(?: */ *n)++(?! *[o/])~', self::shape( $tokens ), $runs, PREG_OFFSET_CAPTURE );

		foreach ( array_reverse( $runs[0] ) as [ $run, $start ] ) {
			$written = array_slice( $tokens, $start, strlen( $run ) );
			$numbers = implode( '', array_filter( $written, static fn( string $token ): bool => ! Tokens::is_blank( $token ) ) );

			array_splice( $tokens, $start, strlen( $run ), array( "unquote(\"$numbers\")" . str_repeat( "\n", substr_count( implode( '', $written ), "\n" ) ) ) );
		}

		return $tokens;
	}

	/** @param list<string> $tokens Each becomes a letter: `n` for a number and `o` for an operator outside brackets. */
	private static function shape( array $tokens ): string {
		$shape = '';
		$depth = 0;

		foreach ( $tokens as $token ) {
			$depth += Tokens::nesting( $token );
			$shape .= match ( true ) {
				$depth > 0                                               => 'x',
				Tokens::is_blank( $token )                               => ' ',
				'/' === $token                                           => '/',
				in_array( $token, array( '+', '-', '*', '%' ), true )    => 'o',
				1 === preg_match( '/^-?\d*\.?\d+(?:[a-z]*|%)$/iD', $token ) => 'n',
				default                                                  => 'x',
			};
		}

		return $shape;
	}
}
