<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

use Blockstudio\Project\FileSignature;
use Blockstudio\Project\Index\Draft;
use Blockstudio\Project\Index\Folder;
use Blockstudio\Project\Index\Indexer;
use Blockstudio\Project\Paths;

/**
 * Lists the stylesheets and scripts of each folder that an earlier indexer took up.
 *
 * Section `assets` has them by folder, and `assets:{placement}` names the folders that have any for that place.
 *
 * @internal
 * @phpstan-type AssetRecord array{id: non-empty-string, type: string, location: string, hash: string, inline: bool, placements: array<string, true>}
 * @phpstan-type AssetFolder array{owner: string, files: array<string, AssetRecord>}
 */
final class AssetIndexer implements Indexer {
	public function index( Folder $folder, Draft $draft ): void {
		$owner = $draft->owners[ $folder->relative ] ?? null;
		if ( null === $owner ) {
			return;
		}

		$files = array();
		foreach ( array_keys( $folder->files ) as $file ) {
			$name = new AssetName( $file );
			if ( ! in_array( $name->extension, array( 'css', 'js' ), true ) || 'scoped' === $name->suffix ) {
				continue;
			}

			// An empty file has no placement, but in an override it still replaces the original's.
			$placements     = $this->is_blank( $folder->path( $file ) ) ? array() : array_column( $name->placements(), 'value' );
			$files[ $file ] = array(
				'id'         => $name->id( '' === $owner ? trim( Paths::display( $folder->path() ), '/' ) : $owner ),
				'type'       => $name->extension,
				'location'   => Paths::encode( ltrim( "{$folder->relative}/$file", '/' ) ),
				'hash'       => FileSignature::content( $folder->path( $file ) ),
				'inline'     => 'inline' === $name->suffix,
				'placements' => array_fill_keys( $placements, true ),
			);

			foreach ( $placements as $placement ) {
				$draft->sections[ "assets:$placement" ][ $folder->relative ] = true;
			}
		}

		if ( $files ) {
			$draft->sections['assets'][ $folder->relative ] = array(
				'owner' => $owner,
				'files' => $files,
			);
		}
	}

	private function is_blank( string $path ): bool {
		return ! is_readable( $path ) || ( filesize( $path ) < 1024 && '' === trim( (string) file_get_contents( $path ) ) ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
	}
}
