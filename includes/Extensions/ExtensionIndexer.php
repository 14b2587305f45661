<?php

declare(strict_types=1);

namespace Blockstudio\Extensions;

use Blockstudio\Project\Index\Draft;
use Blockstudio\Project\Index\Folder;
use Blockstudio\Project\Index\Indexer;
use Blockstudio\Project\Json\JsonFile;

/**
 * Lists the JSON files that declare `blockstudio.extend`. Their folders have assets, but no block.
 *
 * @internal
 */
final class ExtensionIndexer implements Indexer {
	public function index( Folder $folder, Draft $draft ): void {
		foreach ( array_keys( $folder->files ) as $name ) {
			// Themes keep data of any kind in such files, so one that cannot be read is no problem of ours.
			$json = str_ends_with( $name, '.json' ) ? JsonFile::try_read( $folder->path( $name ) ) : null;

			if ( is_array( $json['blockstudio'] ?? null ) && ! empty( $json['blockstudio']['extend'] ) ) {
				$key = "extension:{$folder->relative}/$name";

				$draft->sections['extensions'][ $folder->path( $name ) ] = $key;
				$draft->details[ $key ]                                  = $json;
				$draft->owners[ $folder->relative ]                    ??= '';
			}
		}
	}
}
