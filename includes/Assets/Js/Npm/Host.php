<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Js\Npm;

use WP_Http;

/**
 * The server that npm packages are downloaded from.
 *
 * @internal
 */
final class Host {
	private const MAX_REDIRECTS = 5;

	private const MAX_BYTES = 16 * MB_IN_BYTES;

	private const TIMEOUT_SECONDS = 10;

	/** Once a server has not answered, the other imports of this request do not wait for it too. */
	private ?Unavailable $outage = null;

	public function url( string $location ): string {
		/**
		 * Filters where `npm:` imports are downloaded from. The server must answer as esm.sh does.
		 *
		 * @param string $url `https://esm.sh` by default.
		 */
		return trailingslashit( (string) apply_filters( 'blockstudio/assets/npm/host', 'https://esm.sh' ) ) . $location;
	}

	/**
	 * @return array{string, string} The body, and the URL that it came from after redirects.
	 * @throws Unavailable If the answer is anything but a file.
	 */
	public function get( string $url ): array {
		for ( $redirects = 0; $redirects <= self::MAX_REDIRECTS; $redirects++ ) {
			$response = $this->request( $url );
			$status   = (int) wp_remote_retrieve_response_code( $response );
			$location = wp_remote_retrieve_header( $response, 'location' );

			if ( $status < 300 || $status > 399 || ! is_string( $location ) || '' === $location ) {
				return array( $this->body( $response, $status, $url ), $url );
			}
			$url = WP_Http::make_absolute_url( $location, $url );
		}

		/* translators: %s: A URL. */
		throw new Unavailable( sprintf( __( '%s redirects too often.', 'blockstudio' ), $url ) );
	}

	/**
	 * @return array<string, mixed>
	 * @throws Unavailable If there is no answer.
	 */
	private function request( string $url ): array {
		if ( null !== $this->outage ) {
			throw $this->outage;
		}

		$is_own   = str_starts_with( $url, WP_Http::make_absolute_url( '/', $this->url( '' ) ) );
		$response = wp_remote_get(
			$url,
			array(
				'timeout'             => self::TIMEOUT_SECONDS,
				'redirection'         => 0,
				'limit_response_size' => self::MAX_BYTES,
				// The host is the site owner's choice. Where it sends us is not.
				'reject_unsafe_urls'  => ! $is_own,
			)
		);
		if ( is_wp_error( $response ) ) {
			/* translators: 1: A URL. 2: An error message. */
			$error        = new Unavailable( sprintf( __( '%1$s did not answer (%2$s).', 'blockstudio' ), $url, $response->get_error_message() ) );
			$this->outage = $is_own ? $error : null;

			throw $error;
		}

		return $response;
	}

	/**
	 * @param array<string, mixed> $response
	 * @throws Unavailable If it is not the file.
	 */
	private function body( array $response, int $status, string $url ): string {
		$body    = wp_remote_retrieve_body( $response );
		$is_page = str_contains( implode( ',', (array) wp_remote_retrieve_header( $response, 'content-type' ) ), 'text/html' ) || preg_match( '/^\s*<(?:!doctype\s+html|html|head|body)\b/i', $body );

		$reason = match ( true ) {
			/* translators: 1: A URL. 2: An HTTP status code. */
			200 !== $status                    => __( '%1$s answered with status %2$d.', 'blockstudio' ),
			/* translators: %s: A URL. */
			(bool) $is_page                    => __( '%s answered with a web page.', 'blockstudio' ),
			/* translators: %s: A URL. */
			strlen( $body ) >= self::MAX_BYTES => __( '%s is too large.', 'blockstudio' ),
			default                            => null,
		};

		return null === $reason ? $body : throw new Unavailable( sprintf( $reason, $url, $status ), null, $status );
	}
}
