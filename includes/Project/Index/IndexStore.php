<?php

declare(strict_types=1);

namespace Blockstudio\Project\Index;

use Blockstudio\Project\CacheFolder;
use Blockstudio\Project\Problem;
use Blockstudio\Project\ProblemLog;
use Closure;

/**
 * Gives the index of a root: the stored one while it is fresh, and otherwise a new one.
 *
 * @internal
 * @phpstan-import-type Contents from IndexFiles
 */
final class IndexStore {
	/** @param Closure(): Compiler $compiler Deferred, since a warm request loads none of its classes. */
	public function __construct(
		private readonly CacheFolder $cache,
		private readonly ProblemLog $log,
		private readonly Closure $compiler,
	) {}

	public function load( string $root, Freshness $freshness ): Index {
		if ( ! $this->cache->is_enabled() ) {
			return Index::from_draft( $root, $this->compile( $root ) );
		}

		$files  = new IndexFiles( $this->cache, $root );
		$stored = $files->current();

		if ( null === $stored || Freshness::Always === $freshness ) {
			return $this->check( $root, $files, $stored );
		}

		if ( Freshness::Periodically === $freshness && $files->seconds_since_check() >= Freshness::interval() ) {
			// While one process checks, the others go on with what is stored.
			$checked = $files->locked( false, fn(): Index => $this->refresh( $root, $files ) );
		}

		return $checked ?? $this->stored_index( $root, $files, $stored['contents'] );
	}

	/**
	 * Reads the files afresh, so that messages are in the reader's language.
	 *
	 * @return list<Problem>
	 */
	public function problems( string $root ): array {
		return $this->compile( $root )->problems;
	}

	/** @param array{fingerprint: string, contents: Contents}|null $stored */
	private function check( string $root, IndexFiles $files, ?array $stored ): Index {
		if ( null !== $stored ) {
			$compiler = ( $this->compiler )();
			if ( $compiler->fingerprint( $compiler->list_folders( $root ) ) === $stored['fingerprint'] ) {
				$files->mark_checked();
				return $this->stored_index( $root, $files, $stored['contents'] );
			}
		}

		return $files->locked( true, fn(): Index => $this->refresh( $root, $files ) ) ?? $this->refresh( $root, $files );
	}

	/** Runs under the lock, where another process may just have done the work. */
	private function refresh( string $root, IndexFiles $files ): Index {
		$compiler    = ( $this->compiler )();
		$folders     = $compiler->list_folders( $root );
		$fingerprint = $compiler->fingerprint( $folders );
		$stored      = $files->current();

		if ( null !== $stored && $stored['fingerprint'] === $fingerprint ) {
			$files->mark_checked();
			return $this->stored_index( $root, $files, $stored['contents'] );
		}

		$draft = $compiler->compile( $folders );
		if ( $files->save( $draft, $fingerprint ) ) {
			array_map( $this->log->announce( ... ), $draft->problems );
		}

		return Index::from_draft( $root, $draft );
	}

	/** @param Contents $contents */
	private function stored_index( string $root, IndexFiles $files, array $contents ): Index {
		$repaired = null;

		return new Index(
			$root,
			$contents['sections'],
			function ( string $key ) use ( $root, $files, $contents, &$repaired ): array {
				$details = null === $repaired ? $files->load( $contents['details'][ $key ] ?? '' ) : null;
				if ( null !== $details ) {
					return $details;
				}

				$repaired ??= $this->repair( $root, $files );

				return $repaired->details[ $key ] ?? array();
			}
		);
	}

	/** A file of the stored index is gone: it was damaged, deleted, or swept by a newer index. */
	private function repair( string $root, IndexFiles $files ): Draft {
		$compiler = ( $this->compiler )();
		$folders  = $compiler->list_folders( $root );
		$draft    = $compiler->compile( $folders );
		$files->locked( false, fn(): bool => $files->save( $draft, $compiler->fingerprint( $folders ) ) );

		return $draft;
	}

	private function compile( string $root ): Draft {
		$compiler = ( $this->compiler )();

		return $compiler->compile( $compiler->list_folders( $root ) );
	}
}
