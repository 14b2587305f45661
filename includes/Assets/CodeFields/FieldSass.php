<?php

declare(strict_types=1);

namespace Blockstudio\Assets\CodeFields;

use Blockstudio\Assets\Compiling\Job;
use Blockstudio\Assets\Compiling\SassFilters;
use Blockstudio\Assets\Css\SourceText;
use Blockstudio\Assets\Css\StyleCompiler;
use Blockstudio\Project\CacheFolder;
use Blockstudio\Project\FileSignature;
use Blockstudio\Project\InvalidFile;

/**
 * Compiles the SCSS of fields, and keeps a bounded number of results. `%selector%` stays in
 * them, so that all instances with one value share one result.
 *
 * @internal
 * @phpstan-type Result array{css: string, error: string}
 */
final class FieldSass {
	public const MOST_RESULTS = 1000;

	private const MOST_SOURCE_BYTES = 100_000;
	private const MOST_CSS_BYTES    = 500_000;

	/** Stands for `%selector%`, which is not valid Sass. */
	private const STAND_IN = 'blockstudio-field-selector';

	public function __construct( private readonly CacheFolder $cache ) {}

	/** @return Result One of the two is empty. */
	public function compile( string $scss ): array {
		if ( strlen( $scss ) > self::MOST_SOURCE_BYTES ) {
			return $this->too_large( self::MOST_SOURCE_BYTES );
		}

		$job  = new Job( '', $scss, static fn() => null, is_scss: true, scope_class: self::STAND_IN, import_paths: SassFilters::import_paths(), prelude: SassFilters::prelude( '', $scss ) );
		$path = $this->cache->path( 'field-styles/' . hash( 'sha256', implode( "\0", array( BLOCKSTUDIO_VERSION, strlen( $scss ), $scss, $job->prelude, ...$job->import_paths ) ) ) . '.json' );

		return $this->cached( $path ) ?? $this->compile_to( $path, $job );
	}

	/** @return Result|null */
	private function cached( string $path ): ?array {
		$entry = $this->cache->is_enabled() ? json_decode( (string) $this->cache->read( $path ), true ) : null;
		if ( ! is_array( $entry ) || ! is_string( $entry['css'] ?? null ) || ! is_string( $entry['error'] ?? null ) || ! is_array( $entry['files'] ?? null ) ) {
			return null;
		}

		// The cause of an error may lie in an import, and be gone soon.
		$is_stale = $this->signatures( array_map( 'strval', array_keys( $entry['files'] ) ) ) !== $entry['files'] || ( '' !== $entry['error'] && $this->cache->age( $path ) > MINUTE_IN_SECONDS );

		return $is_stale ? null : $this->result( $entry['css'], $entry['error'] );
	}

	/** @return Result */
	private function compile_to( string $path, Job $job ): array {
		$files = array();

		try {
			$output = ( new StyleCompiler() )->compile( $job );
			$files  = $output->files;
			$result = strlen( $output->text ) > self::MOST_CSS_BYTES ? $this->too_large( self::MOST_CSS_BYTES ) : $this->result( str_replace( '.' . self::STAND_IN, SourceText::SELECTOR, $output->text ), '' );
		} catch ( InvalidFile $failure ) {
			$problem = $failure->problem;
			/* translators: 1: a file name or nothing, 2: a line number, 3: what is wrong, 4: how to fix it. */
			$result = $this->result( '', trim( sprintf( __( '%1$s Line %2$d: %3$s %4$s', 'blockstudio' ), basename( $problem->file ), $problem->line, $problem->message, $problem->fix ) ) );
		}

		if ( $this->cache->is_enabled() && $this->cache->write( $path, (string) wp_json_encode( $result + array( 'files' => $this->signatures( $files ) ) ) ) ) {
			$this->drop_oldest( dirname( $path ), $path );
		}

		return $result;
	}

	private function drop_oldest( string $folder, string $newest ): void {
		$paths = array();
		$this->cache->sweep(
			$folder,
			static function ( string $path ) use ( &$paths ): bool {
				$paths[] = $path;

				return false;
			}
		);

		if ( count( $paths ) > self::MOST_RESULTS ) {
			$ages = array_combine( $paths, array_map( $this->cache->age( ... ), $paths ) );
			unset( $ages[ $newest ] );
			asort( $ages );
			array_map( $this->cache->delete( ... ), array_slice( array_keys( $ages ), intdiv( self::MOST_RESULTS, 2 ) ) );
		}
	}

	/**
	 * @param list<string> $files
	 * @return array<string, string>
	 */
	private function signatures( array $files ): array {
		return array_combine( $files, array_map( FileSignature::of( ... ), $files ) );
	}

	/** @return Result */
	private function too_large( int $limit ): array {
		/* translators: %s: a size, such as 98 KB. */
		return $this->result( '', sprintf( __( 'The style is larger than %s. Move it to a file of the block.', 'blockstudio' ), size_format( $limit ) ) );
	}

	/** @return Result */
	private function result( string $css, string $error ): array {
		return compact( 'css', 'error' );
	}
}
