<?php

declare(strict_types=1);

namespace Blockstudio\Project;

use Blockstudio\Project\Settings\SettingsStore;
use Throwable;

// phpcs:disable WordPress.PHP.NoSilencedErrors, WordPress.WP.AlternativeFunctions -- Any call may lose a race with a deletion, and WP_Filesystem offers no atomic write or lock.

/**
 * This site's cache folder. Nothing in it matters: every failure here just means "not cached".
 *
 * @internal
 */
final class CacheFolder {
	public function __construct( private readonly SettingsStore $settings ) {}

	public function is_enabled(): bool {
		return (bool) $this->settings->get( 'cache/enabled', true );
	}

	public function path( string $name = '' ): string {
		$setting = $this->settings->get( 'cache/path' );
		$folder  = is_string( $setting ) && '' !== $setting ? $setting : 'blockstudio/cache';
		$folder  = str_starts_with( $folder, '/' ) || str_contains( $folder, ':' ) ? $folder : WP_CONTENT_DIR . "/$folder";

		/**
		 * Filters the cache folder. Each site gets a folder of its own inside.
		 *
		 * @param string $folder An absolute path.
		 */
		$folder = (string) apply_filters( 'blockstudio/cache/dir', $folder );

		return Paths::normalize( "$folder/site-" . get_current_blog_id() . "/$name" );
	}

	public function is_writable(): bool {
		return $this->make_folder( $this->path() ) && wp_is_writable( $this->path() );
	}

	/** Readers see the old file or the new one, never a part. */
	public function write( string $path, string $contents ): bool {
		$draft = dirname( $path ) . '/.' . bin2hex( random_bytes( 8 ) );

		if ( $this->make_folder( dirname( $path ) ) && strlen( $contents ) === @file_put_contents( $draft, $contents ) ) {
			if ( str_ends_with( $path, '.php' ) ) {
				// OPcache passes over files that are younger than its update protection.
				@touch( $draft, time() - MINUTE_IN_SECONDS );
			}
			if ( @rename( $draft, $path ) ) {
				return true;
			}
		}

		@unlink( $draft );

		return false;
	}

	/**
	 * Stores data as a PHP file that returns it. The file is named by its content, so it is never rewritten.
	 *
	 * @param array<mixed> $data
	 * @return string|null Its name without `.php`, or null if it cannot be written.
	 */
	public function store_array( string $folder, array $data ): ?string {
		$code = '<?php return ' . var_export( $data, true ) . ';'; // phpcs:ignore WordPress.PHP.DevelopmentFunctions -- Writes PHP on purpose.
		$name = hash( 'xxh128', $code );
		$path = "$folder/$name.php";

		return is_file( $path ) || $this->write( $path, $code ) ? $name : null;
	}

	public function read( string $path ): ?string {
		$contents = @file_get_contents( $path );

		return false === $contents ? null : $contents;
	}

	/** Runs a cached PHP file and gives its result, or false if it is missing or damaged. */
	public function run( string $path ): mixed {
		// A damaged file may have lost its opening tag, and would then be printed.
		ob_start();
		try {
			return @include $path;
		} catch ( Throwable ) {
			return false;
		} finally {
			ob_end_clean();
		}
	}

	public function age( string $path ): int {
		clearstatcache();

		return abs( time() - (int) @filemtime( $path ) );
	}

	public function touch( string $path ): void {
		@touch( $path );
	}

	/**
	 * Runs the work while no other process on this server holds the lock.
	 *
	 * @template T
	 * @param callable(): T $work
	 * @param bool          $wait Whether to wait for another holder, rather than give null.
	 * @return T|null
	 */
	public function locked( string $path, bool $wait, callable $work ): mixed {
		$lock = $this->make_folder( dirname( $path ) ) ? @fopen( $path, 'c' ) : false;
		if ( false === $lock ) {
			return $work();
		}

		try {
			return flock( $lock, $wait ? LOCK_EX : LOCK_EX | LOCK_NB, $is_held ) || ! $is_held ? $work() : null;
		} finally {
			fclose( $lock );
		}
	}

	/**
	 * Deletes those entries of a folder that the callback picks.
	 *
	 * @param callable(string): bool $is_stale Gets each entry's path.
	 */
	public function sweep( string $folder, callable $is_stale ): void {
		$names = @scandir( $folder );
		foreach ( array_diff( false === $names ? array() : $names, array( '.', '..' ) ) as $name ) {
			if ( $is_stale( "$folder/$name" ) ) {
				$this->delete( "$folder/$name" );
			}
		}
	}

	public function delete( string $path ): void {
		if ( is_dir( $path ) && ! is_link( $path ) ) {
			$this->sweep( $path, static fn(): bool => true );
			@rmdir( $path );
			return;
		}

		if ( function_exists( 'opcache_invalidate' ) && str_ends_with( $path, '.php' ) ) {
			@opcache_invalidate( $path, true );
		}
		@unlink( $path );
	}

	private function make_folder( string $path ): bool {
		return is_dir( $path ) || wp_mkdir_p( $path ) || is_dir( $path );
	}
}
