<?php

declare(strict_types=1);

namespace Blockstudio\Templates;

use PhpToken;

/**
 * Finds which keys of `$a` a template can read, from its source.
 *
 * It answers only where it is sure: every use has a literal key, as in `$a['title']` or `a.title`,
 * and nothing hands the variables on, as an include does. Blade is never sure, since a site can add directives.
 *
 * @internal
 */
final class KeysRead {
	private const OPENS_SCOPE = array( T_INCLUDE, T_INCLUDE_ONCE, T_REQUIRE, T_REQUIRE_ONCE, T_EVAL, T_DOLLAR_OPEN_CURLY_BRACES, '$' );

	/** `a` without a key, any tag but the plain ones, and any function but ours: each may get all variables. */
	private const TWIG_OPENS_SCOPE = '/\b_context\b|\b(?:a|attributes)\b(?!\.[a-z_])|\{%[-~\s]*+(?!(?:end)?(?:if|for|set|apply)\b|else)|(?<![|.\w])(?!(?:fn|function|bs_\w+|if|elseif|and|or|not|in)\b)\w+\s*\(/';

	/** @return list<string>|null Null if it may read any. */
	public static function by( string $template ): ?array {
		$source = is_file( $template ) ? (string) file_get_contents( $template ) : ''; // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.

		return match ( Language::of( $template ) ) {
			Language::Php   => self::in_php( $source ),
			Language::Twig  => self::in_twig( $source ),
			Language::Blade => null,
		};
	}

	/** @return list<string>|null */
	private static function in_php( string $source ): ?array {
		if ( preg_match( '/compact|get_defined_vars|func_get_arg|debug_backtrace|blockstudio_variables/i', $source ) ) {
			return null;
		}

		$tokens = array_values( array_filter( PhpToken::tokenize( $source ), static fn( PhpToken $token ): bool => ! $token->isIgnorable() ) );
		$keys   = array();

		foreach ( $tokens as $position => $token ) {
			if ( $token->is( self::OPENS_SCOPE ) ) {
				return null;
			}
			if ( $token->is( T_VARIABLE ) && $token->is( array( '$a', '$attributes' ) ) ) {
				if ( ! preg_match( '/^\[([\'"])([\w-]+)\1\]$/D', implode( '', array_slice( $tokens, $position + 1, 3 ) ), $access ) ) {
					return null;
				}
				$keys[] = $access[2];
			}
		}

		return $keys;
	}

	/** @return list<string>|null */
	private static function in_twig( string $source ): ?array {
		// Each tag, with its strings and hashes, which may hold what looks like its end.
		$inside = '(?<inside>"(?:[^"\\\\]|\\\\.)*+"|\'(?:[^\'\\\\]|\\\\.)*+\'|\{(?&inside)*+\}|(?!%\})[^"\'{}])';
		$found  = preg_match_all( "/\\{#.*?#\\}|(?<tag>\\{[{%]$inside*+(?<end>[%}]\\})?)/s", $source, $tags, PREG_SET_ORDER );
		$tags   = array_filter( $tags, static fn( array $tag ): bool => isset( $tag['tag'] ) );
		$code   = implode( ' ', array_column( $tags, 'tag' ) );

		if ( false === $found || count( array_column( $tags, 'end' ) ) !== count( $tags ) || preg_match( self::TWIG_OPENS_SCOPE, $code ) ) {
			return null;
		}
		preg_match_all( '/\b(?:a|attributes)\.(\w+)/', $code, $accesses );

		return $accesses[1];
	}
}
