<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Support;

/**
 * Writes and deletes the folders that tests work in.
 */
final class Files {
	/** @param array<string, string|array> $files By relative path. An array is written as JSON. */
	public static function write( string $folder, array $files ): void {
		wp_mkdir_p( $folder );
		foreach ( $files as $name => $contents ) {
			wp_mkdir_p( dirname( "$folder/$name" ) );
			file_put_contents( "$folder/$name", is_array( $contents ) ? wp_json_encode( $contents, JSON_PRETTY_PRINT | JSON_UNESCAPED_SLASHES ) : $contents );
		}
		clearstatcache();
	}

	/** Never follows a link. */
	public static function delete( string $path ): void {
		if ( is_link( $path ) || is_file( $path ) ) {
			unlink( $path );
		} elseif ( is_dir( $path ) ) {
			chmod( $path, 0700 );
			foreach ( array_diff( scandir( $path ), array( '.', '..' ) ) as $name ) {
				self::delete( "$path/$name" );
			}
			rmdir( $path );
		}
	}
}
