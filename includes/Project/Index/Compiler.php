<?php

declare(strict_types=1);

namespace Blockstudio\Project\Index;

use Blockstudio\Project\InvalidFile;
use Blockstudio\Project\Problem;
use ReflectionClass;

/**
 * Turns a tree of files into plain data, by showing each folder to each indexer.
 *
 * @internal
 */
final class Compiler {
	/** @param list<Indexer> $indexers */
	public function __construct( private readonly FolderWalker $walker, private readonly array $indexers ) {}

	/** @return list<Folder> */
	public function list_folders( string $root ): array {
		return $this->walker->walk( $root );
	}

	/**
	 * Changes with the files, and with the code that reads them.
	 *
	 * @param list<Folder> $folders
	 */
	public function fingerprint( array $folders ): string {
		$hash = hash_init( 'xxh128' );

		foreach ( $this->indexers as $indexer ) {
			hash_update( $hash, (string) filemtime( (string) ( new ReflectionClass( $indexer ) )->getFileName() ) );
		}
		foreach ( $folders as $folder ) {
			if ( $folder->files ) {
				hash_update( $hash, $folder->relative . "\0" . implode( "\0", array( ...array_keys( $folder->files ), ...array_values( $folder->files ) ) ) . "\n" );
			}
		}

		return hash_final( $hash );
	}

	/** @param list<Folder> $folders */
	public function compile( array $folders ): Draft {
		$draft = new Draft();

		foreach ( $folders as $folder ) {
			if ( ! $folder->is_readable ) {
				$draft->problems[] = new Problem(
					'unreadable_folder',
					__( 'This folder cannot be read.', 'blockstudio' ),
					__( 'Let the user that PHP runs as read it.', 'blockstudio' ),
					$folder->path()
				);
			}

			foreach ( $this->indexers as $indexer ) {
				try {
					$indexer->index( $folder, $draft );
				} catch ( InvalidFile $invalid ) {
					$draft->problems[] = $invalid->problem;
				}
			}
		}

		return $draft;
	}
}
