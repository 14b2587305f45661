<?php

declare(strict_types=1);

namespace Blockstudio\Blocks;

use Blockstudio\Project\Paths;
use Blockstudio\Project\Problem;
use Blockstudio\Project\ProblemLog;
use Blockstudio\Project\ThrownAt;
use Throwable;

/**
 * Takes up a folder as an instance: reads its index, runs its init files and fires its actions.
 *
 * @internal
 */
final class Discovery {
	/** @var array<string, true> */
	private array $seen = array();

	public function __construct( private readonly Catalog $catalog, private readonly ProblemLog $log ) {}

	public static function default_folder( string $path = '/blockstudio', string $filter = 'path' ): string {
		/**
		 * Filters the default folder, as in `add_filter( 'blockstudio/path', fn() => __DIR__ . '/blocks' )`.
		 *
		 * @param string $folder Empty, for the folder in the active theme.
		 */
		$folder = apply_filters( "blockstudio/$filter", '' );

		return is_string( $folder ) && '' !== $folder ? $folder : get_stylesheet_directory() . $path;
	}

	/** A missing folder, and one that was added before, change nothing. */
	public function add( string $folder ): void {
		if ( ! is_dir( wp_normalize_path( $folder ) ) ) {
			return;
		}

		$root = Paths::on_site( $folder );
		if ( isset( $this->seen[ $root ] ) ) {
			return;
		}
		$this->seen[ $root ] = true;
		$name                = Paths::display( $root );

		/** Fires before a folder of blocks is read. The second name ends in its path below the content folder. */
		do_action( 'blockstudio/init/before' );
		do_action( "blockstudio/init/before/$name" );

		$index = $this->catalog->add( $name, $root )->index;
		array_map( $this->run_init_file( ... ), array_keys( $index->section( 'init_files' ) ) );

		/** Fires after a folder's blocks were read and its init files ran. */
		do_action( 'blockstudio/init' );
		do_action( "blockstudio/init/$name" );
	}

	private function run_init_file( string $file ): void {
		try {
			// The index may be a few seconds behind a deploy.
			if ( is_file( $file ) ) {
				( static function ( string $blockstudio_file ): void {
					require_once $blockstudio_file;
				} )( $file );
			}
		} catch ( Throwable $exception ) {
			$place = ThrownAt::near( $file, $exception );

			$this->log->record_exception(
				$exception,
				$file,
				new Problem(
					'init_file_failed',
					/* translators: 1: A file name. 2: An error message. */
					sprintf( __( '%1$s stopped with an error: %2$s', 'blockstudio' ), basename( $file ), $exception->getMessage() ),
					__( 'Correct the code at this line. The rest of the file did not run.', 'blockstudio' ),
					$place->file,
					$place->line
				)
			);
		}
	}
}
