<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Js\Npm;

use Blockstudio\Project\CacheFolder;

/**
 * Keeps one local copy of each npm import, which all blocks share.
 *
 * @internal
 */
final class PackageStore {
	private const RETRY_SECONDS = 5 * MINUTE_IN_SECONDS;

	public function __construct( private readonly CacheFolder $cache, private readonly Host $host ) {}

	/**
	 * @param string $shipped Where the block may have a copy of its own.
	 * @throws Unavailable If there is none, and the download fails or failed a short while ago.
	 */
	public function copy_of( Package $package, string $shipped ): string {
		$path = $this->cache->path( 'npm/' . $package->file_name() );
		$text = is_file( $shipped ) ? $this->cache->read( $shipped ) : null;

		if ( null !== $text ) {
			// Blocks that ship the same file get one URL, so that it loads once.
			$is_shared = is_file( $path ) ? $this->cache->read( $path ) === $text : $this->cache->write( $path, $text );

			return $is_shared ? $path : $shipped;
		}
		if ( ! is_file( $path ) ) {
			$this->cache->locked( "$path.lock", true, fn() => $this->download( $package, $path ) );
		}

		return $path;
	}

	/** @throws Unavailable As above. */
	private function download( Package $package, string $path ): void {
		// Another request may have done it while this one waited for the lock.
		if ( is_file( $path ) ) {
			return;
		}
		if ( ! $this->cache->is_writable() ) {
			throw $this->unwritable();
		}

		$failure = "$path.failed";
		if ( is_file( $failure ) && $this->cache->age( $failure ) < self::RETRY_SECONDS ) {
			throw new Unavailable( ...explode( "\0", (string) $this->cache->read( $failure ), 2 ) );
		}

		try {
			foreach ( ( new Download( $this->host ) )->files( $package ) as $name => $contents ) {
				if ( ! $this->cache->write( dirname( $path ) . "/$name", $contents ) ) {
					throw $this->unwritable();
				}
			}
			$this->cache->delete( $failure );
		} catch ( Unavailable $error ) {
			$this->cache->write( $failure, "{$error->getMessage()}\0{$error->fix}" );

			throw $error;
		}
	}

	private function unwritable(): Unavailable {
		return new Unavailable( __( 'The cache folder is not writable.', 'blockstudio' ), __( 'Set "cache.path" to a writable folder inside the content folder.', 'blockstudio' ) );
	}
}
