<?php

declare(strict_types=1);

namespace Blockstudio\Blocks;

use Blockstudio\Project\Index\IndexStore;
use Blockstudio\Project\Json\JsonLines;
use Blockstudio\Project\Paths;
use Blockstudio\Project\Problem;
use Blockstudio\Project\Severity;
use Blockstudio\Project\Suggestion;
use WP_Block_Type_Registry;

/**
 * Finds the folders that were meant to give a block and do not.
 *
 * @internal
 * @phpstan-import-type Entry from Indexing\BlockIndexer
 */
final class CatalogCheck {
	public function __construct(
		private readonly Catalog $catalog,
		private readonly IndexStore $indexes,
		private readonly PluginDependencies $dependencies,
	) {}

	/** @return list<Problem> */
	public function problems(): array {
		$problems = array();

		foreach ( $this->catalog->instances() as $root => $instance ) {
			array_push( $problems, ...$this->indexes->problems( $root ) );

			foreach ( $instance->index->section( 'blocks' ) as $name => $entry ) {
				foreach ( array( ...$instance->index->section( 'shadowed' )[ $name ] ?? array(), $entry ) as $declared ) {
					$problems[] = $this->duplicate( $name, $declared ) ?? $this->unmet_dependency( $name ) ?? $this->taken_name( $name, $declared );
				}
			}
			foreach ( $instance->index->section( 'overrides' ) as $name => $overrides ) {
				foreach ( $this->catalog->sources( $name ) ? array() : $overrides as $override ) {
					$problems[] = $this->orphan( $name, $override );
				}
			}
		}

		return array_values( array_filter( $problems ) );
	}

	/** @param Entry $entry */
	private function duplicate( string $name, array $entry ): ?Problem {
		$winner = $this->file( $this->catalog->sources( $name )[0] );

		return $this->file( $entry ) === $winner ? null : $this->problem(
			'duplicate_name',
			/* translators: 1: A block name. 2: A file path. */
			sprintf( __( 'The name "%1$s" is also used by %2$s, which replaces this block.', 'blockstudio' ), $name, Paths::display( $winner ) ),
			__( 'Rename one of them, or set "override": true in the one that is meant to change the other.', 'blockstudio' ),
			$name,
			$entry
		);
	}

	private function unmet_dependency( string $name ): ?Problem {
		$unmet = $this->dependencies->unmet( $this->catalog->entry( $name )['requires'] ?? array() );
		if ( ! $unmet ) {
			return null;
		}

		$plugins   = array_map( static fn( int|string $slug, string $constraint ): string => trim( "$slug $constraint" ), array_keys( $unmet ), $unmet );
		$declaring = array_filter( $this->catalog->sources( $name ), static fn( array $source ): bool => isset( $source['requires'] ) );
		$file      = $this->file( array_values( array_reverse( $declaring ) )[0] );

		return new Problem(
			'unmet_dependency',
			/* translators: 1: A block name. 2: A list of plugin slugs. */
			sprintf( __( 'The block "%1$s" is not registered, because it needs %2$s.', 'blockstudio' ), $name, implode( ', ', $plugins ) ),
			__( 'Activate or update the plugin, or correct its slug and version, as in {"woocommerce": {"version": ">=9"}}.', 'blockstudio' ),
			$file,
			JsonLines::of( $file )->line( '/blockstudio/pluginDependencies' ),
			$name,
			Severity::Warning
		);
	}

	/** @param Entry $entry */
	private function taken_name( string $name, array $entry ): ?Problem {
		$registered = WP_Block_Type_Registry::get_instance()->get_registered( $name );
		if ( null === $registered || $this->catalog->is_component( $name ) || $registered->render_callback === $this->catalog->type( $name )?->render_callback ) {
			return null;
		}

		return $this->problem(
			'duplicate_name',
			/* translators: %s: A block name. */
			sprintf( __( 'WordPress, a plugin or the theme has already registered a block called "%s".', 'blockstudio' ), $name ),
			__( 'Give this block another name.', 'blockstudio' ),
			$name,
			$entry
		);
	}

	/** @param Entry $override */
	private function orphan( string $name, array $override ): Problem {
		$nearest = Suggestion::nearest( $name, array_keys( $this->catalog->section( 'blocks' ) ) );

		return $this->problem(
			'orphan_override',
			/* translators: %s: A block name. */
			sprintf( __( 'There is no block "%s" to override.', 'blockstudio' ), $name ),
			null === $nearest
				? __( 'Give the name of a Blockstudio block, or remove "override".', 'blockstudio' )
				/* translators: %s: The right spelling. */
				: sprintf( __( 'Did you mean "%s"?', 'blockstudio' ), $nearest ),
			$name,
			$override,
			Severity::Warning
		);
	}

	/** @param Entry $entry */
	private function problem( string $code, string $message, string $fix, string $name, array $entry, Severity $severity = Severity::Error ): Problem {
		$file = $this->file( $entry );

		return new Problem( $code, $message, $fix, $file, JsonLines::of( $file )->line( '/name' ), $name, $severity );
	}

	/** @param Entry $entry */
	private function file( array $entry ): string {
		return rtrim( "{$entry['root']}/{$entry['dir']}", '/' ) . '/block.json';
	}
}
