<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Compiling;

use Blockstudio\Project\CacheFolder;

/**
 * The stored builds of one source.
 *
 * `{key}.json` describes a build, and its time is that of the last check. The compiled text is named by its
 * hash. `good` is the latest build that succeeded. These are no PHP files, since they are rewritten.
 *
 * @internal
 * @phpstan-import-type BuildData from Build
 */
final class BuildFiles {
	public const LAST_GOOD = 'good';

	/** A filter may vary by page, and cached pages go on linking to earlier results. */
	private const MOST_BUILDS = 8;

	public function __construct( private readonly CacheFolder $cache, private readonly string $folder ) {}

	/** Null unless the build is there whole. */
	public function load( string $key ): ?Build {
		$data = $this->data( $key );
		if ( null === $data || null === $data['result'] ) {
			return null === $data ? null : new Build( $data, null );
		}

		$file = "{$this->folder}/{$data['result']['name']}";
		clearstatcache();

		return is_file( $file ) && filesize( $file ) === $data['result']['size'] ? new Build( $data, $file ) : null;
	}

	/** @param BuildData $data */
	public function save( string $key, array $data ): void {
		foreach ( $data['has_failed'] ? array( $key ) : array( $key, self::LAST_GOOD ) as $name ) {
			$this->cache->write( "{$this->folder}/$name.json", (string) wp_json_encode( $data ) );
		}
	}

	/** Gives the file's path, or null if it cannot be written. */
	public function save_text( string $name, string $text ): ?string {
		return $this->cache->write( "{$this->folder}/$name", $text ) ? "{$this->folder}/$name" : null;
	}

	public function seconds_since_check( string $key ): int {
		return $this->cache->age( "{$this->folder}/$key.json" );
	}

	public function mark_checked( string $key ): void {
		$this->cache->touch( "{$this->folder}/$key.json" );
	}

	/** @param callable(): Build $work */
	public function locked( callable $work ): Build {
		return $this->cache->locked( "{$this->folder}/lock", true, $work ) ?? $work();
	}

	/** Leaves the most recently used builds, and as many texts. */
	public function sweep( string $current_key ): void {
		$kept = array_unique( array( $current_key, self::LAST_GOOD, ...array_map( static fn( string $name ): string => basename( $name, '.json' ), $this->newest( '/\.json$/D' ) ) ) );
		$used = array( 'lock', ...$this->newest( '/\.(css|js)$/D' ) );

		foreach ( $kept as $key ) {
			array_push( $used, "$key.json", $this->data( $key )['result']['name'] ?? '' );
		}

		// A dot file is a write in progress.
		$this->cache->sweep( $this->folder, fn( string $path ): bool => str_starts_with( basename( $path ), '.' ) ? $this->cache->age( $path ) > HOUR_IN_SECONDS : ! in_array( basename( $path ), $used, true ) );
	}

	public function seconds_since_use(): int {
		return $this->cache->age( $this->folder . '/' . ( $this->newest( '/\.json$/D' )[0] ?? '' ) );
	}

	/** @return list<string> */
	private function newest( string $pattern ): array {
		$names = is_dir( $this->folder ) ? scandir( $this->folder ) : false;
		$ages  = array();
		foreach ( (array) preg_grep( $pattern, false === $names ? array() : $names ) as $name ) {
			$ages[ (string) $name ] = $this->cache->age( "{$this->folder}/$name" );
		}
		asort( $ages );

		return array_slice( array_keys( $ages ), 0, self::MOST_BUILDS );
	}

	/** @return BuildData|null */
	private function data( string $key ): ?array {
		/** @var BuildData|null $data Only save() writes these files, and a damaged one is no JSON. */
		$data = json_decode( (string) $this->cache->read( "{$this->folder}/$key.json" ), true );

		return is_array( $data ) ? $data : null;
	}
}
