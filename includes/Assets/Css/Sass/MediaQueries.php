<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css\Sass;

use Blockstudio\Assets\Css\Tokens;

/**
 * Hides from scssphp 1 the media queries that it gets wrong: it drops the `not` of `not (hover)`,
 * leaves variables beside `or` as they are, and divides ratios. Under another name it only fills in their values.
 *
 * @internal
 */
final class MediaQueries {
	public const ALIAS = '@bs--media';

	/**
	 * @param list<string> $tokens The head of a `@media` rule.
	 * @return list<string>|null Null if scssphp can have it.
	 */
	public static function disguise( array $tokens ): ?array {
		if ( 1 !== preg_match( '~\)\s*or\b|\bnot\s*\(|[(]\s*[(]|\d\s*/\s*\d~i', implode( '', $tokens ) ) ) {
			return null;
		}

		$result = array();
		for ( $at = 0; isset( $tokens[ $at ] ); $at++ ) {
			$end   = self::value_end( $tokens, $at );
			$value = array_slice( $tokens, $at, max( 1, $end - $at ) );
			$at   += count( $value ) - 1;

			$is_sass = $end > 0 && ! in_array( '#{', $value, true ) && 1 === preg_match( '/[$(]/', implode( '', $value ) );
			array_push( $result, ...( $is_sass ? array( '#{', ...$value, '}' ) : $value ) );
		}

		return array_map( static fn( string $token ): string => '@media' === strtolower( $token ) ? self::ALIAS : $token, $result );
	}

	/**
	 * @param list<string> $tokens
	 * @return int Where the name or value of a feature that starts here ends, or 0 if none starts here.
	 */
	private static function value_end( array $tokens, int $start ): int {
		$before = Tokens::trim( array_slice( $tokens, max( 0, $start - 4 ), min( 4, $start ) ) );
		$first  = $tokens[ $start ];
		if ( Tokens::is_blank( $first ) || in_array( strtolower( $first ), array( '(', '=', 'not' ), true ) || ! in_array( end( $before ), array( '(', ':', '<', '>', '=' ), true ) ) {
			return 0;
		}

		$depth = 0;
		$at    = $start;
		while ( isset( $tokens[ $at ] ) && ( $depth > 0 || ! in_array( $tokens[ $at ], array( ')', ':', '<', '>', '=' ), true ) ) ) {
			$depth += Tokens::nesting( $tokens[ $at++ ] );
		}

		return $at;
	}
}
