<?php

declare(strict_types=1);

namespace Blockstudio\Project\Json;

/**
 * Why a JSON file cannot be read.
 *
 * @internal
 */
enum Cause {
	case Unreadable;
	case TooLarge;
	case TooDeep;
	case NotText;
	case CodePage;
	case Blank;
	case NotAnObject;
	case TextAfterEnd;
	case Unclosed;
	case WrongCloser;
	case OpenComment;
	case OpenString;
	case BadEscape;
	case ControlCharacter;
	case CurlyQuotes;
	case SingleQuotes;
	case MergeConflict;
	case BareKey;
	case BadValue;
	case MissingValue;
	case MissingColon;
	case MissingComma;
	case ExtraComma;
	case StrayText;

	public static function of_bad_value( string $token ): self {
		return in_array( $token, array( '', ',', '}', ']' ), true ) ? self::MissingValue : self::of_token( $token ) ?? self::BadValue;
	}

	public static function of_bad_key( string $token ): self {
		return ',' === $token ? self::ExtraComma : self::of_token( $token ) ?? self::BareKey;
	}

	/** A key that ends in a curly quote runs on to the next straight one. */
	public static function of_missing_colon( string $key ): self {
		return self::has_curly_quote( $key ) ? self::CurlyQuotes : self::MissingColon;
	}

	public static function of_missing_comma( string $token, bool $is_on_same_line ): self {
		if ( ':' === $token ) {
			return self::StrayText;
		}
		if ( self::MergeConflict === self::of_token( $token ) ) {
			return self::MergeConflict;
		}

		return $is_on_same_line && ! str_contains( '"{[', $token[0] ) && ! is_numeric( $token ) ? self::StrayText : self::MissingComma;
	}

	private static function of_token( string $token ): ?self {
		return match ( true ) {
			str_starts_with( $token, '"' )                => self::of_bad_string( $token ),
			str_starts_with( $token, "'" )                => self::SingleQuotes,
			1 === preg_match( '/^([<=>])\1{6}/', $token ) => self::MergeConflict,
			self::has_curly_quote( $token )               => self::CurlyQuotes,
			default                                       => null,
		};
	}

	private static function of_bad_string( string $token ): self {
		$unescaped = str_replace( array( '\\\\', '\\"' ), '', substr( $token, 1 ) );
		if ( ! str_ends_with( $unescaped, '"' ) ) {
			return self::has_curly_quote( $token ) ? self::CurlyQuotes : self::OpenString;
		}

		return preg_match( '/[\x00-\x1F]/', $token ) ? self::ControlCharacter : self::BadEscape;
	}

	private static function has_curly_quote( string $token ): bool {
		return 1 === preg_match( '/\xE2\x80[\x98-\x9F]|\xC2[\xAB\xBB]/', $token );
	}
}
