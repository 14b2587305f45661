<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Reuse;

use Blockstudio\Project\Index\Draft;
use Blockstudio\Project\Index\Folder;
use Blockstudio\Project\Index\Indexer;
use Blockstudio\Project\Json\JsonFile;
use Blockstudio\Project\Json\JsonLines;
use Blockstudio\Project\Problem;

/**
 * Reads each `field.json`. Which of them count depends on the root, and is for the Library to say.
 *
 * @internal
 */
final class FieldFileIndexer implements Indexer {
	public function index( Folder $folder, Draft $draft ): void {
		if ( ! $folder->has( 'field.json' ) ) {
			return;
		}

		$file = $folder->path( 'field.json' );
		$json = JsonFile::read( $file );

		if ( ! is_string( $json['name'] ?? null ) || '' === $json['name'] ) {
			$draft->problems[] = self::skipped( $file, 'name', __( 'Write a "name" such as "teaser". Blocks then use the type "custom/teaser".', 'blockstudio' ) );
		} elseif ( ! is_array( $json['attributes'] ?? null ) || ! array_is_list( $json['attributes'] ) ) {
			$draft->problems[] = self::skipped( $file, 'attributes', __( 'List the fields under "attributes", as in [{"id": "title", "type": "text"}].', 'blockstudio' ) );
		} else {
			$draft->sections['field_files'][ $file ] = $json['name'];
			$draft->details[ "field:$file" ]         = $json;
		}
	}

	private static function skipped( string $file, string $key, string $fix ): Problem {
		/* translators: %s: A key in a JSON file. */
		$message = sprintf( __( 'This file has no usable "%s", so it is skipped.', 'blockstudio' ), $key );

		return new Problem( 'invalid_field_file', $message, $fix, $file, JsonLines::of( $file )->line( "/$key" ) );
	}
}
