<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Reuse;

use Blockstudio\Project\Index\Freshness;
use Blockstudio\Project\Index\Index;
use Blockstudio\Project\Index\IndexStore;
use Blockstudio\Project\Paths;
use Blockstudio\Project\Problem;
use Closure;

/**
 * The site's `field.json` files: those under `fields/` in each folder of blocks, then those in the folders that a filter adds.
 *
 * @internal
 */
final class FieldFiles {
	/** @var array<string, Index> By root. */
	private array $loaded = array();

	/** @param Closure(): array<Index> $instances The indexes of the folders of blocks, of which more may come. */
	public function __construct( private readonly IndexStore $store, private readonly Closure $instances ) {}

	/** @return list<FieldFile> In the order in which they replace each other. */
	public function all(): array {
		$files = array();
		foreach ( ( $this->instances )() as $index ) {
			array_push( $files, ...self::below( "{$index->root}/fields", $index ) );
		}
		foreach ( $this->added_roots() as $root ) {
			$this->loaded[ $root ] ??= $this->store->load( $root, Freshness::for_request() );
			array_push( $files, ...self::below( $root, $this->loaded[ $root ] ) );
		}

		return $files;
	}

	/** @return list<FieldFile> Those in a folder of blocks that lie where they do not count. */
	public function misplaced(): array {
		$in_use = array_column( $this->all(), 'path' );
		$found  = array_merge( ...array_map( static fn( Index $index ): array => self::below( $index->root, $index ), array_values( ( $this->instances )() ) ) );

		return array_values( array_filter( $found, static fn( FieldFile $file ): bool => ! in_array( $file->path, $in_use, true ) ) );
	}

	/** @return list<Problem> What the scan of the added folders finds. The catalog has that of the others. */
	public function problems(): array {
		$problems = array_merge( ...array_map( $this->store->problems( ... ), $this->added_roots() ) );

		return array_values( array_filter( $problems, static fn( Problem $problem ): bool => 'block.json' !== basename( $problem->file ) ) );
	}

	/** Grows when a folder of blocks is added. */
	public function instance_count(): int {
		return count( ( $this->instances )() );
	}

	/** @return list<string> */
	public function added_roots(): array {
		/**
		 * Filters the further folders that hold `field.json` files, as in `fn( $paths ) => [ ...$paths, __DIR__ . '/fields' ]`.
		 *
		 * @param string[] $paths Absolute paths.
		 */
		$paths = (array) apply_filters( 'blockstudio/fields/paths', array() );
		$paths = array_filter( $paths, static fn( mixed $path ): bool => is_string( $path ) && is_dir( $path ) );

		return array_values( array_unique( array_map( Paths::on_site( ... ), $paths ) ) );
	}

	/** @return list<FieldFile> */
	private static function below( string $folder, Index $index ): array {
		$files = array();
		foreach ( $index->section( 'field_files' ) as $path => $name ) {
			if ( null !== Paths::below( $folder, $path ) ) {
				$files[] = new FieldFile( $name, $path, $index );
			}
		}

		return $files;
	}
}
