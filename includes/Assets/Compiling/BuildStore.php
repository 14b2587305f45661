<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Compiling;

use Blockstudio\Project\CacheFolder;
use Blockstudio\Project\Index\Freshness;
use Blockstudio\Project\Paths;
use Blockstudio\Project\ProblemLog;

/**
 * Gives the build for a task: the stored one while it is fresh, and otherwise a new one.
 *
 * @internal
 */
final class BuildStore {
	/** The cause of a problem may lie outside the files, as with a download. */
	private const RETRY_SECONDS = 5 * MINUTE_IN_SECONDS;

	/** @var array<string, Build> By key. */
	private array $builds = array();

	private bool $may_compile = true;

	/** Null with the cache turned off. */
	public readonly ?string $folder;

	private readonly ?string $folder_url;

	public function __construct(
		private readonly CacheFolder $cache,
		private readonly ProblemLog $log,
		private readonly Freshness $freshness,
	) {
		$this->folder     = $cache->is_enabled() ? $cache->path( 'compiled' ) : null;
		$this->folder_url = null === $this->folder ? null : Paths::url( $this->folder );
	}

	/** @return non-empty-string|null Null if its text is in no file that the web server serves. */
	public function url( Build $build ): ?string {
		return null === $build->file || null === $this->folder_url ? null : "{$this->folder_url}/" . Paths::below( (string) $this->folder, $build->file );
	}

	public function get( Task $task ): ?Build {
		if ( isset( $this->builds[ $task->key ] ) ) {
			return $this->builds[ $task->key ];
		}

		$files  = null === $this->folder ? null : new BuildFiles( $this->cache, "{$this->folder}/{$task->slot}" );
		$stored = $files?->load( $task->key );
		if ( ! $this->may_compile ) {
			return $stored ?? $files?->load( BuildFiles::LAST_GOOD );
		}

		$this->builds[ $task->key ] = match ( true ) {
			null === $files => ( new Builder( $task, null, $this->log ) )->build( null ),
			null !== $stored && $this->is_fresh( $task, $files, $stored ) => $stored,
			default => $files->locked( fn(): Build => $this->refresh( $task, $files ) ),
		};

		return $this->builds[ $task->key ];
	}

	/**
	 * For work inside an output handler, where the Sass compiler's own buffer would be a fatal error.
	 *
	 * @param callable(): string $work
	 */
	public function without_compiling( callable $work ): string {
		$this->may_compile = false;
		try {
			return $work();
		} finally {
			$this->may_compile = true;
		}
	}

	/** Runs under the lock, where another process may just have done the work. */
	private function refresh( Task $task, BuildFiles $files ): Build {
		$stored = $files->load( $task->key );
		if ( null !== $stored && $this->is_fresh( $task, $files, $stored ) ) {
			return $stored;
		}

		$build = ( new Builder( $task, $files, $this->log ) )->build( $stored );
		$this->sweep_daily();

		return $build;
	}

	private function is_fresh( Task $task, BuildFiles $files, Build $build ): bool {
		if ( $build->data['problems'] && time() - $build->data['time'] >= self::RETRY_SECONDS && $this->cache->is_writable() ) {
			return false;
		}
		if ( Freshness::Never === $this->freshness ) {
			return true;
		}
		if ( Freshness::Periodically === $this->freshness && $files->seconds_since_check( $task->key ) < Freshness::interval() ) {
			return true;
		}

		$before = $build->data['watched'];
		$now    = WatchedFiles::look_at( array_keys( $before ), $before );
		if ( WatchedFiles::have_changed( $before, $now ) ) {
			return false;
		}

		if ( $before === $now ) {
			$files->mark_checked( $task->key );
		} else {
			// The files were saved with the same text, or an edit was undone.
			$files->save( $task->key, array( 'watched' => $now ) + $build->data );
		}

		return true;
	}

	/** Removed and renamed sources leave their folders behind. */
	private function sweep_daily(): void {
		$folder = (string) $this->folder;
		if ( $this->cache->age( "$folder/swept" ) < DAY_IN_SECONDS || ! $this->cache->write( "$folder/swept", '' ) ) {
			return;
		}

		$this->cache->sweep( $folder, fn( string $path ): bool => is_dir( $path ) && ( new BuildFiles( $this->cache, $path ) )->seconds_since_use() > 30 * DAY_IN_SECONDS );
	}
}
