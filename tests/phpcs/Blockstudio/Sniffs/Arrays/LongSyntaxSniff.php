<?php

declare(strict_types=1);

namespace Blockstudio\Sniffs\Arrays;

use PHP_CodeSniffer\Files\File;
use PHP_CodeSniffer\Standards\Generic\Sniffs\Arrays\DisallowShortArraySyntaxSniff;
use PHP_CodeSniffer\Util\Tokens;

/**
 * Asks for `array()`, but leaves `[ $a, $b ] = $pair` alone, which the generic sniff rewrites into a syntax error.
 */
final class LongSyntaxSniff extends DisallowShortArraySyntaxSniff {
	/** Gives the position to go on from, which skips the inside of a destructuring. */
	public function process( File $file, $opener ): ?int {
		$tokens = $file->getTokens();
		$closer = $tokens[ $opener ]['bracket_closer'];
		$next   = $file->findNext( Tokens::$emptyTokens, $closer + 1, null, true ); // phpcs:ignore WordPress.NamingConventions.ValidVariableName -- PHPCS's own name.

		$parenthesis     = array_key_last( $tokens[ $opener ]['nested_parenthesis'] ?? array() );
		$is_loop_binding = null !== $parenthesis && false !== $file->findPrevious( T_AS, $opener, $parenthesis );
		if ( $is_loop_binding || T_EQUAL === $tokens[ $next ]['code'] ) {
			return $closer;
		}

		parent::process( $file, $opener );

		return null;
	}
}
