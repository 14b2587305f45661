<?php

declare(strict_types=1);

namespace Blockstudio\Project\Index;

use Blockstudio\Project\FileSignature;

/**
 * Lists a tree without opening its files: parents first, and names in byte order on every system.
 *
 * @internal
 */
final class FolderWalker {
	private const SKIPPED_FOLDERS = array( 'node_modules', '_dist' );

	/** The index depends on what these files hold. */
	private const READ_EXTENSIONS = array( 'json', 'css', 'scss', 'js' );

	/** The index depends only on these files being there. */
	private const LISTED_EXTENSIONS = array( 'php', 'twig' );

	/** @return list<Folder> */
	public function walk( string $root ): array {
		clearstatcache();
		$folders = array();
		$seen    = array();
		$pending = array( '' );

		while ( $pending ) {
			$relative = array_pop( $pending );
			$path     = rtrim( "$root/$relative", '/' );
			$identity = $this->identity( $path );

			// A symlink may lead to a folder that was listed already, its own parent included.
			if ( isset( $seen[ $identity ] ) ) {
				continue;
			}
			$seen[ $identity ] = true;

			[ $folders[], $children ] = $this->list_folder( $root, $relative, $path );
			array_push( $pending, ...array_reverse( $children ) );
		}

		return $folders;
	}

	/** @return array{Folder, list<string>} The folder, and the relative paths of those inside. */
	private function list_folder( string $root, string $relative, string $path ): array {
		$names = is_readable( $path ) ? scandir( $path, SCANDIR_SORT_NONE ) : false;
		if ( false === $names ) {
			return array( new Folder( $root, $relative, array(), false ), array() );
		}

		sort( $names, SORT_STRING );
		$files    = array();
		$children = array();

		foreach ( $names as $name ) {
			if ( '.' === $name[0] ) {
				continue;
			}

			$entry     = "$path/$name";
			$extension = pathinfo( $name, PATHINFO_EXTENSION );

			if ( is_dir( $entry ) ) {
				if ( ! in_array( $name, self::SKIPPED_FOLDERS, true ) ) {
					$children[] = ltrim( "$relative/$name", '/' );
				}
			} elseif ( in_array( $extension, self::LISTED_EXTENSIONS, true ) && is_file( $entry ) ) {
				$files[ $name ] = '';
			} elseif ( in_array( $extension, self::READ_EXTENSIONS, true ) && is_file( $entry ) ) {
				$files[ $name ] = FileSignature::as_last_seen( $entry );
			}
		}

		return array( new Folder( $root, $relative, $files ), $children );
	}

	private function identity( string $folder ): string {
		$status = is_dir( $folder ) ? stat( $folder ) : false;

		return empty( $status['ino'] ) ? (string) realpath( $folder ) : "{$status['dev']}:{$status['ino']}";
	}
}
