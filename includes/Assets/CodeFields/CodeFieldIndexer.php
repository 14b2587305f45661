<?php

declare(strict_types=1);

namespace Blockstudio\Assets\CodeFields;

use Blockstudio\Project\Index\Draft;
use Blockstudio\Project\Index\Folder;
use Blockstudio\Project\Index\Indexer;

/**
 * Fills the section `code_assets` if some field may be an asset, since pages must then be buffered.
 * The key's name is enough: a wrong guess costs only that buffer.
 *
 * @internal
 */
final class CodeFieldIndexer implements Indexer {
	public function index( Folder $folder, Draft $draft ): void {
		foreach ( isset( $draft->sections['code_assets'] ) ? array() : array( 'block.json', 'field.json' ) as $name ) {
			$json = $folder->has( $name ) && is_readable( $folder->path( $name ) ) ? (string) file_get_contents( $folder->path( $name ), length: 2 * MB_IN_BYTES ) : ''; // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.

			// UTF-16 has a zero beside each of these letters.
			if ( str_contains( str_replace( "\0", '', $json ), '"asset"' ) ) {
				$draft->sections['code_assets']['any'] = true;
			}
		}
	}
}
