<?php

declare(strict_types=1);

namespace Blockstudio\Project\Index;

use Blockstudio\Project\CacheFolder;

/**
 * The stored form of one root's index.
 *
 * Data is kept in PHP files, so that OPcache shares it between requests. They are named by their
 * content and never rewritten, since OPcache may go on serving a rewritten file. The plain file
 * `current` names the table of contents in force, and its time is that of the last check.
 *
 * @internal
 * @phpstan-type Contents array{sections: array<string, array<string, mixed>>, details: array<string, string>}
 */
final class IndexFiles {
	/** Raise this when the shape of any section changes. */
	private const FORMAT = 2;

	private readonly string $folder;

	public function __construct( private readonly CacheFolder $cache, string $root ) {
		$this->folder = $cache->path( 'index/' . hash( 'xxh64', BLOCKSTUDIO_VERSION . ':' . self::FORMAT . ":$root" ) );
	}

	/** @return array{fingerprint: string, contents: Contents}|null Null if nothing whole is stored. */
	public function current(): ?array {
		$pointer  = explode( ' ', (string) $this->cache->read( "{$this->folder}/current" ) );
		$contents = $this->load( $pointer[1] ?? '' );
		if ( ! is_array( $contents['sections'] ?? null ) || ! is_array( $contents['details'] ?? null ) ) {
			return null;
		}

		return array(
			'fingerprint' => $pointer[0],
			'contents'    => array(
				'sections' => $contents['sections'],
				'details'  => $contents['details'],
			),
		);
	}

	/** @return array<mixed>|null */
	public function load( string $name ): ?array {
		if ( ! ctype_xdigit( $name ) ) {
			return null;
		}

		$data = $this->cache->run( "{$this->folder}/$name.php" );
		if ( is_array( $data ) ) {
			return $data;
		}

		// A damaged file would otherwise be kept for its name.
		$this->cache->delete( "{$this->folder}/$name.php" );

		return null;
	}

	public function seconds_since_check(): int {
		return $this->cache->age( "{$this->folder}/current" );
	}

	public function mark_checked(): void {
		$this->cache->touch( "{$this->folder}/current" );
	}

	/**
	 * @template T
	 * @param callable(): T $work
	 * @return T|null
	 */
	public function locked( bool $wait, callable $work ): mixed {
		return $this->cache->locked( "{$this->folder}/lock", $wait, $work );
	}

	public function save( Draft $draft, string $fingerprint ): bool {
		$details = array();
		foreach ( $draft->details as $key => $data ) {
			$details[ $key ] = $this->cache->store_array( $this->folder, $data );
			if ( null === $details[ $key ] ) {
				return false;
			}
		}

		$contents = $this->cache->store_array(
			$this->folder,
			array(
				'sections' => $draft->sections,
				'details'  => $details,
			)
		);
		if ( null === $contents || ! $this->cache->write( "{$this->folder}/current", "$fingerprint $contents" ) ) {
			return false;
		}

		$this->sweep( array( 'current', 'lock', $contents, ...array_values( array_filter( $details ) ) ) );

		return true;
	}

	/** @param list<string> $in_use */
	private function sweep( array $in_use ): void {
		$in_use = array_flip( $in_use );
		$this->cache->sweep( $this->folder, static fn( string $path ): bool => ! isset( $in_use[ basename( $path, '.php' ) ] ) );

		// Earlier themes, releases and deploy paths leave whole indexes behind.
		$this->cache->sweep(
			dirname( $this->folder ),
			fn( string $path ): bool => min( $this->cache->age( $path ), $this->cache->age( "$path/current" ) ) > WEEK_IN_SECONDS
		);
	}
}
