<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Indexing;

use Blockstudio\Project\Index\Draft;
use Blockstudio\Project\Index\Folder;
use Blockstudio\Project\Index\Indexer;
use Blockstudio\Project\Json\JsonFile;
use Blockstudio\Templates\Language;

/**
 * Reads each `block.json`. What WordPress needs on every request goes into the table of contents,
 * and the fields stay in the details.
 *
 * @internal
 * @phpstan-type Entry array{root: string, dir: string, args: array<string, mixed>, component?: bool, requires?: array<string, string>}
 */
final class BlockIndexer implements Indexer {
	public function index( Folder $folder, Draft $draft ): void {
		if ( ! $folder->has( 'block.json' ) ) {
			return;
		}

		$manifest = new Manifest( $folder->path( 'block.json' ), JsonFile::read( $folder->path( 'block.json' ) ) );

		if ( $manifest->is_ordinary() ) {
			$this->add_ordinary( $manifest, $folder, $draft );
		} elseif ( ! $manifest->is_extension() ) {
			$this->add_block( $manifest, $folder, $draft );
		}
	}

	private function add_ordinary( Manifest $manifest, Folder $folder, Draft $draft ): void {
		$manifest->refuse_misspelt_marker();
		$name = $manifest->name();

		$draft->sections['ordinary_folders'][ $folder->relative ] = true;
		// The first one counts, which in a create-block project is `build` and not `src`.
		$draft->sections['ordinary'][ $name ] ??= array(
			'dir'      => $folder->path(),
			'metadata' => $manifest->is_plain_json() ? null : $manifest->json,
		);
	}

	private function add_block( Manifest $manifest, Folder $folder, Draft $draft ): void {
		$name     = $manifest->name();
		$template = current( array_filter( Language::TEMPLATE_NAMES, $folder->has( ... ) ) );
		$entry    = $this->entry( $manifest, $folder );

		if ( $manifest->is_override() ) {
			$draft->sections['overrides'][ $name ][] = $entry;
		} elseif ( false === $template ) {
			$draft->problems[] = $manifest->missing_template();
			return;
		} else {
			if ( isset( $draft->sections['blocks'][ $name ] ) ) {
				$draft->sections['shadowed'][ $name ][] = $draft->sections['blocks'][ $name ];
			}

			$entry['args']                      = TypeArguments::complete( $name, $entry['args'] );
			$draft->sections['blocks'][ $name ] = $entry;
		}

		$draft->owners[ $folder->relative ]            = $name;
		$draft->details[ "block:{$folder->relative}" ] = array(
			'json'     => $manifest->json,
			'template' => false === $template ? null : $template,
		);

		if ( 'index.blade.php' === $template ) {
			$draft->sections['blade_views'][ $name ] = ltrim( strtr( $folder->relative, '/', '.' ) . '.index', '.' );
		}
		foreach ( $entry['args']['uses_context'] ?? array() as $key ) {
			if ( str_contains( $key, '/' ) ) {
				$draft->sections['used_context'][ $key ] = true;
			}
		}
	}

	/** @return Entry Only what the file declares, so that an override can be laid over its original. */
	private function entry( Manifest $manifest, Folder $folder ): array {
		$options = $manifest->options();
		$entry   = array(
			'root' => $folder->root,
			'dir'  => $folder->relative,
			'args' => TypeArguments::declared( $manifest->name(), $manifest->json ),
		);

		if ( isset( $options['component'] ) ) {
			$entry['component'] = (bool) $options['component'];
		}
		if ( isset( $options['pluginDependencies'] ) ) {
			$entry['requires'] = $manifest->plugin_dependencies();
		}

		return $entry;
	}
}
