<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

use Blockstudio\Assets\Compiling\Pipeline;
use Blockstudio\Blocks\Catalog;
use Blockstudio\Project\Paths;
use Blockstudio\Project\Problem;
use Blockstudio\Project\Settings\SettingsStore;
use Closure;

/**
 * Says which assets belong where, after overrides, settings and filters. The order is stable:
 * folder by folder as scanned, and within a folder by name.
 *
 * @internal
 * @phpstan-import-type AssetRecord from AssetIndexer
 */
final class AssetCatalog {
	/** @var array<string, string|null> */
	private array $root_urls = array();

	private ?Pipeline $pipeline = null;

	/** @param Closure(): Pipeline $make_pipeline Deferred, since a page without assets loads none of its classes. */
	public function __construct(
		private readonly Catalog $blocks,
		private readonly SettingsStore $settings,
		private readonly Closure $make_pipeline,
	) {}

	public function pipeline(): Pipeline {
		$this->pipeline ??= ( $this->make_pipeline )();

		return $this->pipeline;
	}

	public function is_enabled(): bool {
		return (bool) $this->settings->get( 'assets/enqueue', true );
	}

	public function delivers_scss(): bool {
		return $this->settings->get_bool( 'assets/process/scssFiles', true );
	}

	public function inline_budget(): InlineBudget {
		$limit = $this->settings->get( 'assets/inlineLimit' );

		return new InlineBudget( is_numeric( $limit ) ? (int) $limit : null );
	}

	public function has_any(): bool {
		foreach ( $this->blocks->instances() as $instance ) {
			if ( $instance->index->section( 'assets' ) ) {
				return true;
			}
		}

		return false;
	}

	/** @return list<Asset> */
	public function placed( Placement $placement ): array {
		return $this->assets( $this->collect( $this->folders_with( $placement ), $placement ) );
	}

	/**
	 * @param list<string> $rendered Block names.
	 * @return list<Asset>
	 */
	public function for_page( array $rendered ): array {
		return $this->assets( $this->sources_for_page( $rendered ) );
	}

	/**
	 * @param list<string> $rendered Block names.
	 * @return list<Source>
	 */
	public function sources_for_page( array $rendered ): array {
		$folders = $this->folders_with( Placement::EveryPage );
		foreach ( $rendered as $name ) {
			$folders += $this->folder_of_block( $name );
		}

		return $this->collect( $folders, Placement::EveryPage, array_flip( $rendered ) );
	}

	/**
	 * Also finds a file that `assets/disable` names, since a theme may deliver that by its handle.
	 *
	 * @param callable(string, string): bool $is_wanted Gets each file's id and name.
	 */
	public function find( callable $is_wanted ): ?Source {
		foreach ( $this->is_enabled() ? array_reverse( $this->blocks->instances(), true ) : array() as $root => $instance ) {
			foreach ( $instance->index->section( 'assets' ) as $dir => [ 'owner' => $owner, 'files' => $files ] ) {
				foreach ( $files as $name => $record ) {
					if ( $is_wanted( $record['id'], $name ) ) {
						[ $file_root, $in_force ] = $this->files( $owner, $root, (string) $dir )[ $name ] ?? array( $root, $record );
						$source                   = $this->source( $file_root, $owner, $in_force );

						return $this->is_allowed( $source ) ? $source : null;
					}
				}
			}
		}

		return null;
	}

	/** Null if there is nothing to deliver for it. */
	public function asset_of( Source $source ): ?Asset {
		return array_column( $this->assets( array( $source ) ), null, 'id' )[ $source->id ] ?? null;
	}

	/** @return list<Problem> Compiles what has not been yet. */
	public function problems(): array {
		$sources = array_merge( ...array_map( fn( Placement $placement ): array => $this->collect( $this->folders_with( $placement ), $placement ), Placement::cases() ) );

		return $sources ? $this->pipeline()->problems( array_values( array_column( $sources, null, 'path' ) ) ) : array();
	}

	/** Null for a folder that the web server does not serve. */
	public function root_url( string $root ): ?string {
		$this->root_urls[ $root ] ??= Paths::url( $root );

		return $this->root_urls[ $root ];
	}

	public function is_allowed( Source $source ): bool {
		if ( ! has_filter( 'blockstudio/assets/enable' ) ) {
			return true;
		}

		$file = array(
			'type' => $source->is_script ? 'js' : 'css',
			'path' => $source->path,
			'url'  => (string) $source->url,
			'file' => pathinfo( $source->path ),
		);

		/**
		 * Filters whether a file is delivered anywhere.
		 *
		 * @param bool  $is_enabled True by default.
		 * @param array $file       Its `type` (`css` or `js`), `path`, `url`, and `pathinfo()` as `file`.
		 */
		return (bool) apply_filters( 'blockstudio/assets/enable', true, $file );
	}

	/** @param AssetRecord $record */
	public function source( string $root, string $owner, array $record ): Source {
		$url = $this->root_url( $root );

		return new Source(
			$record['id'],
			$owner,
			'js' === $record['type'],
			"$root/" . rawurldecode( $record['location'] ),
			null === $url ? null : "$url/{$record['location']}",
			$record['hash'],
			$record['size'],
			$record['suffix'],
			$record['nonstandard'],
			$record['references']
		);
	}

	/**
	 * @param list<Source> $sources
	 * @return list<Asset>
	 */
	private function assets( array $sources ): array {
		return $sources ? $this->pipeline()->assets( $sources ) : array();
	}

	/** @return array<string, array{string, string, string}> Sort key => owner, root and folder. */
	private function folders_with( Placement $placement ): array {
		$folders = array();

		foreach ( $this->blocks->instances() as $root => $instance ) {
			foreach ( array_keys( $instance->index->section( "assets:{$placement->value}" ) ) as $dir ) {
				$owner    = $instance->index->section( 'assets' )[ $dir ]['owner'];
				$folders += '' === $owner ? $this->folder( '', $root, (string) $dir ) : $this->folder_of_block( $owner );
			}
		}

		return $folders;
	}

	/** @return array<string, array{string, string, string}> Empty for a block that is not in use. */
	private function folder_of_block( string $name ): array {
		$entry = null === $this->blocks->type( $name ) ? null : $this->blocks->entry( $name );

		return null === $entry ? array() : $this->folder( $name, $entry['root'], $entry['dir'] );
	}

	/** @return array<string, array{string, string, string}> */
	private function folder( string $owner, string $root, string $dir ): array {
		$position = (int) array_search( $root, array_keys( $this->blocks->instances() ), true );

		return array( sprintf( '%06d:%s', $position, strtr( $dir, '/', "\0" ) ) => array( $owner, $root, $dir ) );
	}

	/**
	 * @param array<string, array{string, string, string}> $folders
	 * @param array<string, mixed>                         $rendered Blocks whose own assets count as well.
	 * @return list<Source>
	 */
	private function collect( array $folders, Placement $placement, array $rendered = array() ): array {
		if ( ! $folders || ! $this->is_enabled() ) {
			return array();
		}

		/**
		 * Filters the ids of assets that are not delivered, such as `blockstudio-acme-card-style-css`.
		 *
		 * @param string[] $ids None by default.
		 */
		$disabled = (array) apply_filters( 'blockstudio/assets/disable', array() );
		$has_scss = $this->delivers_scss();
		$sources  = array();
		ksort( $folders, SORT_STRING );

		foreach ( $folders as [ $owner, $root, $dir ] ) {
			foreach ( $this->files( $owner, $root, $dir ) as [ $file_root, $record ] ) {
				$is_wanted = isset( $record['placements'][ $placement->value ] ) || isset( $rendered[ $owner ], $record['placements'][ Placement::Block->value ] );
				if ( $is_wanted && ( $has_scss || ! $record['scss'] ) && ! in_array( $record['id'], $disabled, true ) ) {
					$sources[] = $this->source( $file_root, $owner, $record );
				}
			}
		}

		return array_values( array_filter( $sources, $this->is_allowed( ... ) ) );
	}

	/** @return array<string, array{string, AssetRecord}> File name => its root and record. */
	private function files( string $owner, string $root, string $dir ): array {
		$files = array();

		foreach ( '' === $owner ? array( compact( 'root', 'dir' ) ) : $this->blocks->sources( $owner ) as $source ) {
			foreach ( $this->blocks->instances()[ $source['root'] ]->index->section( 'assets' )[ $source['dir'] ]['files'] ?? array() as $name => $record ) {
				$files[ $name ] = array( $source['root'], $record );
			}
		}
		ksort( $files, SORT_STRING );

		return $files;
	}
}
