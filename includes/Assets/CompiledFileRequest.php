<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

/**
 * Answers a request for a compiled file that this server does not have: another one printed its URL,
 * or a cached page outlived the cache folder. The web server hands such a request to WordPress.
 *
 * @internal
 */
final class CompiledFileRequest {
	private const PATH = '~/compiled/(?<slot>[0-9a-f]{16})/[\w-]*(?<hash>[0-9a-f]{16})\.(?:css|js)(?:\?|$)~D';

	public function __construct( private readonly AssetCatalog $assets ) {}

	public function answer( string $uri ): void {
		$asset = preg_match( self::PATH, $uri, $wanted ) ? $this->find( $wanted['slot'] ) : null;
		if ( null === $asset ) {
			return;
		}

		status_header( 200 );
		header( 'Content-Type: text/' . ( $asset->is_script ? 'javascript' : 'css' ) . '; charset=utf-8' );
		header( 'X-Content-Type-Options: nosniff' );
		// Another version is better than none, but must not be kept under this name.
		header( 'Cache-Control: ' . ( $asset->hash === $wanted['hash'] ? 'public, max-age=31536000, immutable' : 'no-store' ) );
		echo $asset->text(); // phpcs:ignore WordPress.Security.EscapeOutput -- The theme's own CSS or JavaScript, sent as that.
		exit;
	}

	/** The request only picks among the site's assets, and names no path. */
	private function find( string $slot ): ?Asset {
		$source = $this->assets->find( static fn( string $id, string $name ): bool => Source::slot_of( $id, $name ) === $slot );

		return null === $source ? null : $this->assets->asset_of( $source );
	}
}
