<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css\Sass;

use Blockstudio\Assets\Compiling\Compiler;
use Blockstudio\Assets\Compiling\Job;
use Blockstudio\Assets\Compiling\Output;
use Blockstudio\Assets\Css\SourceText;
use Blockstudio\Project\InvalidFile;
use Blockstudio\Project\Libraries;
use Blockstudio\Project\Problem;
use ScssPhp\ScssPhp\Compiler as Scssphp;
use ScssPhp\ScssPhp\Logger\QuietLogger;
use ScssPhp\ScssPhp\Version;
use Throwable;

/**
 * Compiles SCSS with scssphp. A job without a path is from a field, and is not trusted.
 *
 * @internal
 */
final class SassCompiler implements Compiler {
	public function compile( Job $job ): Output {
		if ( ! Libraries::provide( Scssphp::class ) ) {
			throw new InvalidFile( new Problem( 'sass_missing', __( 'The Sass compiler is not installed.', 'blockstudio' ), __( 'Install Blockstudio from its zip, or run "composer install" in its folder.', 'blockstudio' ), $job->path ) );
		}

		$prelude  = '' === $job->prelude ? '' : SourceText::read( $job->prelude, $job->path, $job->scope_class ) . "\n";
		$source   = SourceText::read( $job->source, $job->path, $job->scope_class );
		$imports  = new Imports( $job );
		$compiler = version_compare( Version::VERSION, '2', '<' ) ? new Scssphp1( $job, $imports ) : new Scssphp();

		$compiler->setLogger( new QuietLogger() );
		$compiler->setCharset( false );
		$compiler->setImportPaths( $job->import_paths );

		try {
			if ( ! $compiler instanceof Scssphp1 ) {
				$imports->check_text( $source );
			}
			// scssphp refuses Sass in a file whose name ends in `.css`.
			$result = $compiler->compileString( $prelude . $source, '' === $job->path ? null : preg_replace( '/\.css$/D', '.css.scss', $job->path ) );
		} catch ( Throwable $error ) {
			// An import that is not text.
			if ( $error instanceof InvalidFile ) {
				throw $error;
			}

			[ $message, $file, $line ] = $compiler instanceof Scssphp1 ? $compiler->explain( $error ) : $this->explain( $error );

			$is_own = ! is_file( $file ) || realpath( $file ) === realpath( $job->path );

			throw new InvalidFile( $is_own ? $this->problem( $message, $job->path, max( 1, $line ) - substr_count( $prelude, "\n" ) ) : $this->problem( $message, $file, $line ), $error );
		}

		$files = $compiler instanceof Scssphp1 ? $imports->files() : array_diff( $result->getIncludedFiles(), array( $job->path, realpath( $job->path ) ) );

		return new Output( str_replace( MediaQueries::ALIAS, '@media', $result->getCss() ), array_values( $files ) );
	}

	/** @return array{string, string, int} The message, file and line of an error of scssphp 2. */
	private function explain( Throwable $error ): array {
		if ( ! method_exists( $error, 'getSpan' ) || ! method_exists( $error, 'getOriginalMessage' ) ) {
			return array( $error->getMessage(), '', 1 );
		}

		$span = $error->getSpan();

		return array( $error->getOriginalMessage(), rawurldecode( (string) $span->getSourceUrl()?->getPath() ), $span->getStart()->getLine() + 1 );
	}

	/** @param int $line Below 1 in the prelude. */
	private function problem( string $cause, string $file, int $line ): Problem {
		$fix = match ( true ) {
			$line < 1                                         => __( 'Correct the Sass that the filter blockstudio/assets/process/scss/prelude returns.', 'blockstudio' ),
			1 === preg_match( '/@(?:use|forward)\b/', $cause ) => __( 'Use @import and the global functions: @use and @forward are not supported.', 'blockstudio' ),
			default                                           => __( 'Correct the Sass at this line.', 'blockstudio' ),
		};

		/* translators: %s: the compiler's message. */
		$message = sprintf( __( 'Sass error: %s.', 'blockstudio' ), rtrim( $cause, '.: ' ) );

		return new Problem( 'sass_error', $message, $fix, $file, max( 1, $line ) );
	}
}
