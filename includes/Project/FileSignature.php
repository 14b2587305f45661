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

		return self::as_last_seen( $path );
	}

	/** Trusts PHP's stat cache, for a caller that has just looked at the file. */
	public static function as_last_seen( string $path ): string {
		$status = is_file( $path ) ? stat( $path ) : false;
		if ( false === $status ) {
			return '';
		}

		$signature = "{$status['mtime']}-{$status['ctime']}-{$status['size']}-{$status['ino']}";
		$is_young  = abs( time() - $status['ctime'] ) <= self::UNSETTLED_SECONDS || abs( time() - $status['mtime'] ) <= self::UNSETTLED_SECONDS;

		return $is_young ? $signature . '-' . self::content( $path ) : $signature;
	}

	/** A hash of the bytes, the same on every server. Empty if the file cannot be read. */
	public static function content( string $path ): string {
		return is_file( $path ) && is_readable( $path ) ? (string) hash_file( 'xxh64', $path ) : '';
	}
}
