<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Compiling;

use Blockstudio\Assets\Source;
use Blockstudio\Project\FileSignature;
use Blockstudio\Project\InvalidFile;
use Blockstudio\Project\Problem;
use Blockstudio\Project\ProblemLog;
use Throwable;

/**
 * Runs a task and stores what comes of it.
 *
 * @internal
 * @phpstan-import-type BuildData from Build
 * @phpstan-import-type Result from Build
 * @phpstan-import-type Watched from WatchedFiles
 */
final class Builder {
	/** A text this small is likely to be inlined. A copy in the build's description saves opening a second file. */
	private const SMALL_BYTES = 4096;

	/** @param BuildFiles|null $files Null with the cache turned off. */
	public function __construct( private readonly Task $task, private readonly ?BuildFiles $files, private readonly ProblemLog $log ) {}

	public function build( ?Build $previous ): Build {
		$good = $this->files?->load( BuildFiles::LAST_GOOD );
		// Looked at first, so that an edit made while the compiler runs counts as a change.
		$before = WatchedFiles::look_at( array( $this->task->source->path, ...array_keys( $good->data['watched'] ?? array() ) ) );

		try {
			$build = $this->succeed( ( $this->task->compile )(), $before );
		} catch ( Throwable $error ) {
			$build = $this->fail( $error instanceof InvalidFile ? $error->problem : $this->unexpected( $error ), $before, $good );
		}

		$this->store( $build );
		if ( ( $previous->data['problems'] ?? null ) !== $build->data['problems'] ) {
			array_map( $this->log->announce( ... ), $build->problems() );
		}

		return $build;
	}

	/** @param Watched $before */
	private function succeed( Output $output, array $before ): Build {
		$paths   = array( $this->task->source->path, ...$output->files, ...$output->stylesheets );
		$watched = array_intersect_key( $before, array_flip( $paths ) ) + WatchedFiles::look_at( $paths, $before );
		$result  = $this->result( $output );

		return new Build( $this->data( $result, false, $output->problems, $watched ), $this->files?->save_text( $result['name'], $output->text ), $output->text );
	}

	/** @param Watched $before */
	private function fail( Problem $problem, array $before, ?Build $good ): Build {
		$path    = $this->task->source->path;
		$folders = array_values( array_unique( array( dirname( $path ), dirname( '' === $problem->file ? $path : $problem->file ), ...$this->task->import_paths ) ) );
		$watched = $before + WatchedFiles::look_at( WatchedFiles::candidates( $folders ) );

		// A Sass partial is compiled alone as well, and need not be able to stand alone.
		if ( str_starts_with( basename( $path ), '_' ) && str_ends_with( $path, '.scss' ) ) {
			return new Build( $this->data( null, true, array(), $watched ), null );
		}

		return new Build( $this->data( $good->data['result'] ?? null, true, array( $problem ), $watched ), $good?->file );
	}

	private function store( Build $build ): void {
		if ( null === $this->files || ( null !== $build->data['result'] && null === $build->file ) ) {
			return;
		}

		$this->files->save( $this->task->key, $build->data );
		$this->files->sweep( $this->task->key );
	}

	/** @return Result */
	private function result( Output $output ): array {
		$hash     = hash( 'xxh64', $output->text );
		$describe = static fn( string $path ): array => array(
			'path' => $path,
			'hash' => FileSignature::content( $path ),
			'size' => (int) filesize( $path ),
		);

		return array(
			'name'        => self::file_name( $this->task->source, $hash ),
			'hash'        => $hash,
			'size'        => strlen( $output->text ),
			'text'        => strlen( $output->text ) <= self::SMALL_BYTES && preg_match( '//u', $output->text ) ? $output->text : null,
			'stylesheets' => array_map( $describe, array_values( array_filter( $output->stylesheets, 'is_file' ) ) ),
			'modules'     => $output->modules,
		);
	}

	/**
	 * @param Result|null   $result
	 * @param list<Problem> $problems
	 * @param Watched       $watched
	 * @return BuildData
	 */
	private function data( ?array $result, bool $has_failed, array $problems, array $watched ): array {
		return array(
			'result'     => $result,
			'has_failed' => $has_failed,
			'problems'   => array_map( fn( Problem $problem ): array => array( 'block' => $this->task->source->block ) + $problem->to_array(), $problems ),
			'watched'    => $watched,
			'time'       => time(),
		);
	}

	private function unexpected( Throwable $error ): Problem {
		return new Problem(
			'asset_not_compiled',
			/* translators: %s: An error message. */
			sprintf( __( 'This file could not be compiled: %s', 'blockstudio' ), $error->getMessage() ),
			__( 'Undo the last change to it, to find what the compiler cannot handle.', 'blockstudio' ),
			$this->task->source->path
		);
	}

	private static function file_name( Source $source, string $hash ): string {
		$name = preg_replace( '/[^A-Za-z0-9_]+/', '-', substr( pathinfo( $source->path, PATHINFO_FILENAME ), 0, 60 ) );

		return "$name-$hash" . ( $source->is_script ? '.js' : '.css' );
	}
}
