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

		// phpcs:disable WordPress.Security -- Only compared.
		$has_asked = '1' === ( $_GET['blockstudio-perf'] ?? null ) && ! is_user_logged_in();

		return $has_asked && self::is_local( wp_get_environment_type(), (string) ( $_SERVER['REMOTE_ADDR'] ?? '' ), home_url() ) ? self::Header : self::Nothing;
		// phpcs:enable
	}

	/** The address alone says nothing: behind a proxy on the same machine, every visitor has it. */
	public static function is_local( string $environment, string $address, string $home ): bool {
		$is_local_site = preg_match( '/^(127\.0\.0\.1|\[::1\]|localhost|.+\.(localhost|local|test))$/i', (string) wp_parse_url( $home, PHP_URL_HOST ) );

		return 'local' === $environment || ( $is_local_site && in_array( $address, array( '127.0.0.1', '::1' ), true ) );
	}
}
