<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Indexing;

use Blockstudio\Project\Index\Draft;
use Blockstudio\Project\Index\Folder;
use Blockstudio\Project\Index\Indexer;

/**
 * Lists the `init*.php` files. It runs after the BlockIndexer.
 *
 * @internal
 */
final class InitFileIndexer implements Indexer {
	public function index( Folder $folder, Draft $draft ): void {
		foreach ( array_keys( $folder->files ) as $name ) {
			if ( ! str_starts_with( $name, 'init' ) || ! str_ends_with( $name, '.php' ) ) {
				continue;
			}

			$draft->sections['init_files'][ $folder->path( $name ) ] = true;

			// An ordinary block's scripts and styles are WordPress's business.
			if ( ! isset( $draft->sections['ordinary_folders'][ $folder->relative ] ) ) {
				$draft->owners[ $folder->relative ] ??= '';
			}
		}
	}
}
