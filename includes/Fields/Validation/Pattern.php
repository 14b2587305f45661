<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Validation;

/**
 * A field's `pattern`, rewritten so that PCRE and JavaScript match the same texts.
 *
 * It takes the syntax that both read alike, and forgives what only one of them forgives, such as `\@` or `[\w-.]`.
 * Flags, back references, possessive quantifiers and POSIX classes are refused.
 *
 * @internal
 */
final class Pattern {
	private const ESCAPE = '\\\\(?:[pP]\{[LMNPSZC][a-z]?\}|u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|.)';

	private const TOKEN = '~' . self::ESCAPE . '|\[\^?(?:\\\\.|[^]\\\\])*+\]|\(\?(?:[:=!]|<[=!]|<[A-Za-z_]\w*>)|(?:[*+?]|\{\d+(?:,\d*)?\})\??|.~su';

	/** @return string|null Null if it cannot be used. */
	public static function portable( string $written ): ?string {
		if ( str_starts_with( $written, '/^' ) || ! preg_match_all( self::TOKEN, $written, $tokens ) || ! self::is_well_formed( $tokens[0] ) ) {
			return null;
		}

		$parts  = array_map( self::token( ... ), $tokens[0] );
		$source = implode( '', $parts );

		// phpcs:ignore WordPress.PHP.NoSilencedErrors -- Only compiling tells whether it compiles.
		return in_array( null, $parts, true ) || false === @preg_match( self::pcre( $source ), '' ) ? null : $source;
	}

	/** Whether the whole text matches what `portable()` gave. */
	public static function matches( string $portable, string $text ): bool {
		return 1 === preg_match( self::pcre( $portable ), $text );
	}

	/** The `u` modifier would let `\d` and `\w` match all scripts, which they do not in JavaScript. */
	private static function pcre( string $portable ): string {
		return "~(*UTF)^(?:$portable)$~sD";
	}

	/**
	 * Whether the groups are balanced, and each quantifier follows something that both engines can repeat.
	 *
	 * @param list<string> $tokens
	 */
	private static function is_well_formed( array $tokens ): bool {
		$groups     = array();
		$can_repeat = false;

		foreach ( $tokens as $token ) {
			$is_quantifier = 1 === preg_match( '~^(?:[*+?]|\{\d)~', $token );
			if ( ( $is_quantifier && ! $can_repeat ) || ( ')' === $token && array() === $groups ) ) {
				return false;
			}
			if ( '(' === $token[0] ) {
				$groups[] = ! in_array( $token, array( '(?=', '(?!', '(?<=', '(?<!' ), true );
			}
			$can_repeat = ')' === $token ? array_pop( $groups ) : ! $is_quantifier && '(' !== $token[0] && ! in_array( $token, array( '^', '$', '|', '\b', '\B' ), true );
		}

		return array() === $groups;
	}

	private static function token( string $token ): ?string {
		return match ( $token[0] ) {
			'\\'          => in_array( $token, array( '\b', '\B' ), true ) ? $token : self::escape( $token ),
			'['           => self::character_class( $token ),
			'{'           => '{' === $token ? self::literal( $token ) : $token,
			'}', ']', '~' => self::literal( $token ),
			default       => $token,
		};
	}

	private static function escape( string $escape ): ?string {
		$name = substr( $escape, 1 );

		if ( preg_match( '~^(?:[dDwWsSnrtf]|[pP]\{.+|x..)$~D', $name ) ) {
			return $escape;
		}
		if ( preg_match( '~^u(?![dD][89a-fA-F])....$~D', $name ) ) {
			return self::literal( (string) json_decode( "\"$escape\"" ) );
		}

		return '' === $name || preg_match( '~^[a-zA-Z0-9]~', $name ) ? null : self::literal( $name );
	}

	private static function character_class( string $written ): ?string {
		$opener = str_starts_with( $written, '[^' ) ? '[^' : '[';
		$body   = substr( $written, strlen( $opener ), -1 );
		if ( 1 === preg_match( '~\[:\w+:$~', $body ) || ! preg_match_all( '~' . self::ESCAPE . '|.~su', $body, $found ) ) {
			return null;
		}

		$members = $found[0];
		$is_char = static fn( ?string $member ): bool => null !== $member && 1 !== preg_match( '~^\\\\[dDwWsSpP]~', $member );
		$parts   = array();
		foreach ( $members as $index => $member ) {
			$is_range = '-' === $member && $is_char( $members[ $index - 1 ] ?? null ) && $is_char( $members[ $index + 1 ] ?? null )
				&& ! in_array( '-', array_slice( $parts, -2 ), true );
			$parts[]  = $is_range ? '-' : ( '\\' === $member[0] ? self::escape( $member ) : self::literal( $member ) );
		}

		return in_array( null, $parts, true ) ? null : $opener . implode( '', $parts ) . ']';
	}

	private static function literal( string $character ): string {
		return 1 === preg_match( '~^[^a-zA-Z0-9\x80-\xff]$~D', $character ) ? sprintf( '\x%02x', ord( $character ) ) : $character;
	}
}
