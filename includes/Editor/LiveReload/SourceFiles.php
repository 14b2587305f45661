<?php

declare(strict_types=1);

namespace Blockstudio\Editor\LiveReload;

use Blockstudio\Blocks\Catalog;
use Blockstudio\Project\FileSignature;
use Blockstudio\Project\Index\FolderWalker;

/**
 * The files in the instances that a block's markup or fields may depend on.
 *
 * @internal
 */
final class SourceFiles {
	private const EXTENSIONS = array( 'php', 'inc', 'phtml', 'twig', 'json', 'html', 'svg', 'md', 'txt' );

	/** A larger file is compared by its time and size. */
	private const MAX_HASHED_BYTES = 262144;

	/** @var list<string> */
	private array $paths = array();

	public function __construct( Catalog $catalog ) {
		foreach ( array_keys( $catalog->instances() ) as $root ) {
			foreach ( ( new FolderWalker() )->walk( $root ) as $folder ) {
				$names       = $folder->is_readable ? array_filter( (array) scandir( $folder->path() ), $this->is_source( ... ) ) : array();
				$this->paths = array( ...$this->paths, ...array_map( $folder->path( ... ), $names ) );
			}
		}
	}

	/** @return array<string, string> By content, so that two saves in one second differ and saving the same text does not. */
	public function signatures(): array {
		$signature = static fn( string $path ): string => is_file( $path ) && filesize( $path ) > self::MAX_HASHED_BYTES ? filemtime( $path ) . '-' . filesize( $path ) : FileSignature::content( $path );

		return array_combine( $this->paths, array_map( $signature, $this->paths ) );
	}

	/** OPcache looks at a file only every few seconds, and the render that follows must not get the old code. */
	public function expire_compiled(): void {
		foreach ( function_exists( 'opcache_invalidate' ) ? $this->paths : array() as $path ) {
			@opcache_invalidate( $path ); // phpcs:ignore WordPress.PHP.NoSilencedErrors -- A host may restrict it, which gives a warning.
		}
	}

	/** @phpstan-assert-if-true string $name */
	private function is_source( string|false $name ): bool {
		return is_string( $name ) && ! str_starts_with( $name, '.' ) && in_array( pathinfo( $name, PATHINFO_EXTENSION ), self::EXTENSIONS, true );
	}
}
