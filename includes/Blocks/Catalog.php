<?php

declare(strict_types=1);

namespace Blockstudio\Blocks;

use Blockstudio\Fields\Fields;
use Blockstudio\Profiler\Profile;
use Blockstudio\Project\Index\Freshness;
use Blockstudio\Project\Index\IndexStore;
use Blockstudio\Project\Problem;
use Closure;
use WP_Block;

/**
 * The blocks of all instances. Of two with one name, the one added later counts.
 *
 * @internal
 * @phpstan-import-type Entry from Indexing\BlockIndexer
 */
final class Catalog {
	/** @var array<string, Instance> By root folder. */
	private array $instances = array();

	/** @var array<string, Entry> */
	private array $entries = array();

	/** @var array<string, list<Entry>> */
	private array $overrides = array();

	/** @var array<string, BlockType> */
	private array $types = array();

	/** @var Closure(string): Definition */
	private readonly Closure $load_definition;

	/**
	 * @param Closure(string, array<string, mixed>, string, WP_Block|null): string $render Renders a saved block.
	 * @param Closure(): ?Profile                                                  $profile
	 */
	public function __construct(
		private readonly IndexStore $indexes,
		private readonly Fields $fields,
		private readonly PluginDependencies $dependencies,
		private readonly Closure $render,
		private readonly Closure $profile,
	) {
		$this->load_definition = $this->definition( ... );
	}

	public function add( string $instance_name, string $root ): Instance {
		$instance  = new Instance( $instance_name, $this->indexes->load( $root, Freshness::for_request() ) );
		$entries   = $instance->index->section( 'blocks' );
		$overrides = $instance->index->section( 'overrides' );

		$this->instances[ $root ] = $instance;
		// The first instance's entries stay in OPcache's memory, uncopied.
		$this->entries = $this->entries ? array_replace( $this->entries, $entries ) : $entries;
		$this->types   = array_diff_key( $this->types, $entries, $overrides );

		foreach ( $overrides as $name => $added ) {
			$this->overrides[ $name ] = array( ...$this->overrides[ $name ] ?? array(), ...array_values( $added ) );
		}

		return $instance;
	}

	/** @return array<string, Instance> By root folder, in the order of the scan. */
	public function instances(): array {
		return $this->instances;
	}

	/** Null for an unknown name, and for a block whose plugin dependencies are not met. */
	public function type( string $name ): ?BlockType {
		if ( isset( $this->types[ $name ] ) ) {
			return $this->types[ $name ];
		}

		$entry = $this->entry( $name );
		if ( null === $entry || ( ! empty( $entry['requires'] ) && $this->dependencies->unmet( $entry['requires'] ) ) ) {
			return null;
		}

		$args                    = isset( $entry['args']['textdomain'] ) ? $this->translate( $entry['args'] ) : $entry['args'];
		$render                  = $this->render;
		$args['render_callback'] = static fn( array $attributes = array(), mixed $children = '', mixed $block = null ): string
			=> $render( $name, $attributes, (string) $children, $block instanceof WP_Block ? $block : null );

		$this->types[ $name ] = new BlockType( $name, $args, $this->load_definition, $this->fields );

		return $this->types[ $name ];
	}

	/** @return array<string, BlockType> Components included. */
	public function types(): array {
		$types = array();
		foreach ( array_keys( $this->entries ) as $name ) {
			$type = $this->type( $name );
			if ( null !== $type ) {
				$types[ $name ] = $type;
			}
		}

		return $types;
	}

	/** Takes the copy of a type that a filter gave back. */
	public function replace( string $name, BlockType $type ): void {
		$this->types[ $name ] = $type;
	}

	public function is_component( string $name ): bool {
		return ! empty( $this->entry( $name )['component'] );
	}

	/** @return Entry|null The table of contents' entry, with those of its overrides laid over it. */
	public function entry( string $name ): ?array {
		$entry = $this->entries[ $name ] ?? null;
		if ( null === $entry ) {
			return null;
		}

		foreach ( $this->overrides[ $name ] ?? array() as $override ) {
			$entry['args']      = array_replace( $entry['args'], $override['args'] );
			$entry['component'] = $override['component'] ?? $entry['component'] ?? false;
			$entry['requires']  = $override['requires'] ?? $entry['requires'] ?? array();
		}

		return $entry;
	}

	/** @return list<Entry> The original and then its overrides, or nothing if there is no original. */
	public function sources( string $name ): array {
		return isset( $this->entries[ $name ] ) ? array( $this->entries[ $name ], ...$this->overrides[ $name ] ?? array() ) : array();
	}

	/** @return array<string, string> Name => folder of each block that WordPress registers from its own files. */
	public function ordinary(): array {
		return array_map( static fn( array $block ): string => $block['dir'], array_diff_key( $this->section( 'ordinary' ), $this->entries ) );
	}

	/** @return array<string, mixed> A section of all indexes together. The first instance to have a key counts. */
	public function section( string $name ): array {
		$section = array();
		foreach ( $this->instances as $instance ) {
			$section += $instance->index->section( $name );
		}

		return $section;
	}

	/** @return list<array{file: string, name: string, json: array<mixed>, is_override: bool}> Each `block.json` in use. */
	public function manifests(): array {
		$manifests = array();

		foreach ( array_keys( $this->entries ) as $name ) {
			foreach ( array_map( $this->source( ... ), $this->sources( $name ) ) as $position => $source ) {
				$manifests[] = array(
					'file'        => "{$source->dir}/block.json",
					'name'        => $name,
					'json'        => $source->json,
					'is_override' => $position > 0,
				);
			}
		}

		return $manifests;
	}

	/** @return list<Problem> */
	public function problems(): array {
		return ( new CatalogCheck( $this, $this->indexes, $this->dependencies ) )->problems();
	}

	private function definition( string $name ): Definition {
		$timer   = isset( $this->overrides[ $name ] ) ? ( $this->profile )()?->time( 'overrides' ) : null;
		$sources = array_map( $this->source( ... ), $this->sources( $name ) );

		return Definition::merge( $name, $sources[0], array_slice( $sources, 1 ), $this->fields );
	}

	/** @param Entry $entry */
	private function source( array $entry ): Source {
		return new Source( $this->instances[ $entry['root'] ], $entry['dir'] );
	}

	/**
	 * @param array<string, mixed> $args
	 * @return array<string, mixed>
	 */
	private function translate( array $args ): array {
		foreach ( array_intersect_key( (array) get_block_metadata_i18n_schema(), $args ) as $key => $schema ) {
			$args[ $key ] = translate_settings_using_i18n_schema( $schema, $args[ $key ], $args['textdomain'] );
		}

		return $args;
	}
}
