<?php

declare(strict_types=1);

namespace Blockstudio\Templates;

use Blockstudio\Project\CacheFolder;
use Twig\Cache\CacheInterface;

// phpcs:disable WordPress.NamingConventions.ValidFunctionName, WordPress.NamingConventions.ValidVariableName -- Twig's names.

/**
 * Keeps the newest compiled form of each Twig template. Unlike Twig's own cache it never fails:
 * where nothing can be written, Twig runs the compiled code from memory.
 *
 * @internal
 */
final class TwigCache implements CacheInterface {
	public function __construct( private readonly CacheFolder $cache, private readonly TwigLoader $loader ) {}

	public function generateKey( string $name, string $className ): string {
		// A template made from a string has no file.
		$source = $this->loader->exists( $name ) ? $this->loader->path( $name ) : $name;

		return $this->cache->path( 'twig/' . hash( 'xxh64', $source ) . '/' . hash( 'xxh128', $className ) . '.php' );
	}

	public function write( string $key, string $content ): void {
		if ( $this->cache->write( $key, $content ) ) {
			$this->cache->sweep( dirname( $key ), static fn( string $path ): bool => $path !== $key && str_ends_with( $path, '.php' ) );
		}
	}

	public function load( string $key ): void {
		$this->cache->run( $key );
	}

	public function getTimestamp( string $key ): int {
		return is_file( $key ) ? (int) filemtime( $key ) : 0;
	}
}
