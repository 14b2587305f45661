<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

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
 * @phpstan-type AssetRecord array{id: non-empty-string, type: string, location: string, hash: string, size: int, suffix: string, scss: bool, nonstandard: bool, references: bool, placements: array<string, true>}
 * @phpstan-type AssetFolder array{owner: string, files: array<string, AssetRecord>}
 */
final class AssetIndexer implements Indexer {
	/** Rough tests, by type. They only decide whether a compiler takes a closer look. */
	private const NONSTANDARD = array(
		'css' => '~%selector%~',
		'js'  => '~["\'`](?:npm:|blockstudio/[^"\'`\s]+@)~',
	);

	private const REFERENCES = array(
		'css' => '~url\(|@import|image-set\(~i',
		'js'  => '~\bimport\b|\bfrom\s*["\']~',
	);

	public function index( Folder $folder, Draft $draft ): void {
		$owner = $draft->owners[ $folder->relative ] ?? null;
		if ( null === $owner ) {
			return;
		}

		$files = array();
		foreach ( array_keys( $folder->files ) as $file ) {
			$name = new AssetName( $file );
			if ( ! in_array( $name->extension, array( 'css', 'scss', 'js' ), true ) ) {
				continue;
			}

			$files[ $file ] = $this->record( $folder, $file, $name, $owner );

			foreach ( array_keys( $files[ $file ]['placements'] ) as $placement ) {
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

	/** @return AssetRecord */
	private function record( Folder $folder, string $file, AssetName $name, string $owner ): array {
		$text = is_readable( $folder->path( $file ) ) ? (string) file_get_contents( $folder->path( $file ) ) : ''; // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
		$type = 'js' === $name->extension ? 'js' : 'css';

		return array(
			'id'          => $name->id( '' === $owner ? trim( Paths::display( $folder->path() ), '/' ) : $owner ),
			'type'        => $type,
			'location'    => Paths::encode( ltrim( "{$folder->relative}/$file", '/' ) ),
			'hash'        => hash( 'xxh64', $text ),
			'size'        => strlen( $text ),
			'suffix'      => $name->suffix,
			'scss'        => 'scss' === $name->extension,
			'nonstandard' => 1 === preg_match( self::NONSTANDARD[ $type ], $text ),
			// Text in another encoding cannot go into a page as it is, either.
			'references'  => 0 !== preg_match( self::REFERENCES[ $type ] . 'u', $text ),
			// An empty file has no placement, but in an override it still replaces the original's.
			'placements'  => in_array( trim( $text ), array( '', "\u{FEFF}" ), true ) ? array() : array_fill_keys( array_column( $name->placements(), 'value' ), true ),
		);
	}
}
