<?php

declare(strict_types=1);

namespace Blockstudio\Project;

/**
 * A cheap text that changes whenever a file does.
 *
 * @internal
 */
final class FileSignature {
	/** File times count whole seconds, so a file this young may change again without a trace in them. */
	private const UNSETTLED_SECONDS = 2;

	public static function of( string $path ): string {
		clearstatcache();
		$status = is_file( $path ) ? stat( $path ) : false;

		return false === $status ? '' : self::from_status( $path, $status );
	}

	/** @param array<int|string, int> $status What `stat()` gave. */
	public static function from_status( string $path, array $status ): string {
		$signature = "{$status['mtime']}-{$status['ctime']}-{$status['size']}-{$status['ino']}";
		$is_young  = abs( time() - $status['ctime'] ) <= self::UNSETTLED_SECONDS || abs( time() - $status['mtime'] ) <= self::UNSETTLED_SECONDS;

		return $is_young ? $signature . '-' . self::content( $path ) : $signature;
	}

	/** A hash of the bytes, the same on every server. Empty if the file cannot be read. */
	public static function content( string $path ): string {
		return is_file( $path ) && is_readable( $path ) ? (string) hash_file( 'xxh64', $path ) : '';
	}
}
