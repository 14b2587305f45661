<?php

declare(strict_types=1);

namespace Blockstudio\Project\Index;

/**
 * How far a request trusts the stored index.
 *
 * @internal
 */
enum Freshness {
	/** Compare with the files now. */
	case Always;

	/** Compare unless some request did so a moment ago. */
	case Periodically;

	/** The code is immutable, so whatever is stored is right. */
	case Never;

	public static function for_request(): self {
		if ( 'cli' === PHP_SAPI ) {
			return self::Always;
		}
		if ( defined( 'BLOCKSTUDIO_IMMUTABLE' ) && BLOCKSTUDIO_IMMUTABLE ) {
			return self::Never;
		}

		return self::is_development() || self::is_editing() ? self::Always : self::Periodically;
	}

	public static function interval(): int {
		/**
		 * Filters how long visitors' requests trust the index after files were last checked.
		 *
		 * @param int $seconds The interval.
		 */
		return (int) apply_filters( 'blockstudio/cache/watch_debounce', 5 );
	}

	private static function is_development(): bool {
		return WP_DEBUG || '' !== wp_get_development_mode() || in_array( wp_get_environment_type(), array( 'local', 'development' ), true );
	}

	private static function is_editing(): bool {
		if ( is_admin() ) {
			// Visitors' scripts call admin-ajax.php too.
			return ! wp_doing_ajax();
		}

		// WordPress recognizes a REST request only after `init`, which is too late.
		$uri = rawurldecode( (string) ( $_SERVER['REQUEST_URI'] ?? '' ) ); // phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- Only compared.

		return ( str_contains( $uri, '/blockstudio/v1/editor/' ) || str_contains( $uri, '/blockstudio/v1/admin/' ) ) && is_user_logged_in();
	}
}
