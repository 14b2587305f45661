<?php

declare(strict_types=1);

namespace Blockstudio\Tooling;

use FilesystemIterator;
use RecursiveDirectoryIterator;
use RecursiveIteratorIterator;
use RuntimeException;

/**
 * Lists and writes files.
 *
 * @internal
 */
final class Folder {
	/** @return list<string> Sorted paths, relative to the folder. */
	public static function files( string $folder ): array {
		$files = array();
		foreach ( new RecursiveIteratorIterator( new RecursiveDirectoryIterator( $folder, FilesystemIterator::SKIP_DOTS ) ) as $path => $file ) {
			$files[] = substr( $path, strlen( $folder ) + 1 );
		}
		sort( $files );

		return $files;
	}

	public static function write( string $file, string $contents ): void {
		if ( ! is_dir( dirname( $file ) ) ) {
			mkdir( dirname( $file ), 0755, true );
		}
		if ( strlen( $contents ) !== file_put_contents( $file, $contents ) ) {
			throw new RuntimeException( "Could not write $file." );
		}
	}
}
