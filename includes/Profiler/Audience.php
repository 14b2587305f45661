<?php

declare(strict_types=1);

namespace Blockstudio\Profiler;

/**
 * What the person behind a request may see of its profile.
 *
 * @internal
 */
enum Audience {
	case PanelAndHeader;
	case Header;
	case Nothing;

	public static function of_request(): self {
		if ( current_user_can( 'edit_posts' ) ) {
			return self::PanelAndHeader;
		}

		// phpcs:ignore WordPress.Security -- Only compared, and changes nothing.
		return '1' === ( $_GET['blockstudio-perf'] ?? null ) && ! is_user_logged_in() && self::is_local() ? self::Header : self::Nothing;
	}

	/** The address alone says nothing: behind a proxy on the same machine, every visitor has it. */
	private static function is_local(): bool {
		$is_loopback   = in_array( $_SERVER['REMOTE_ADDR'] ?? '', array( '127.0.0.1', '::1' ), true ); // phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- Only compared.
		$is_local_site = preg_match( '/^(127\.0\.0\.1|\[::1\]|localhost|.+\.(localhost|local|test))$/i', (string) wp_parse_url( home_url(), PHP_URL_HOST ) );

		return 'local' === wp_get_environment_type() || ( $is_loopback && $is_local_site );
	}
}
