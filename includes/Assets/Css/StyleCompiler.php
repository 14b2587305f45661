<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css;

use Blockstudio\Assets\Compiling\Compiler;
use Blockstudio\Assets\Compiling\Job;
use Blockstudio\Assets\Compiling\Output;
use Blockstudio\Assets\Css\Sass\SassCompiler;
use Blockstudio\Project\InvalidFile;
use Blockstudio\Project\Libraries;
use Blockstudio\Project\Problem;
use LengthException;
use MatthiasMullie\Minify\CSS;
use RuntimeException;

/**
 * Takes a stylesheet through Sass, scoping, URL rewriting and minifying, as far as its job asks.
 *
 * @internal
 */
final class StyleCompiler implements Compiler {
	public function compile( Job $job ): Output {
		try {
			return $this->run_steps( $job );
		} catch ( InvalidFile $error ) {
			throw $error;
		} catch ( LengthException | RuntimeException $error ) {
			/* translators: %s: the limit that was reached. */
			$message = sprintf( __( 'The stylesheet is too large or nested too deeply: %s', 'blockstudio' ), $error->getMessage() );

			throw new InvalidFile( new Problem( 'style_too_large', $message, __( 'Split it, or nest less.', 'blockstudio' ), $job->path ), $error );
		}
	}

	private function run_steps( Job $job ): Output {
		$sass = $job->is_scss ? ( new SassCompiler() )->compile( $job ) : null;
		$css  = $sass->text ?? SourceText::read( $job->source, $job->path, $job->scope_class );
		$urls = new RelativeUrls( $job );
		$css  = $urls->rewrite( $job->is_scoped ? $this->scope( $css, $job ) : $css );

		if ( $job->minifies && Libraries::provide( CSS::class ) ) {
			$css = ( new Minifier() )->shrink( $css );
		}

		return new Output( $css, array( ...$sass->files ?? array(), ...$urls->missing_files() ) );
	}

	/** @throws InvalidFile If there is no class to put it under. */
	private function scope( string $css, Job $job ): string {
		if ( '' === $job->scope_class ) {
			$message = __( 'The stylesheet is scoped, but its folder has no block to scope it to.', 'blockstudio' );

			throw new InvalidFile( new Problem( 'style_without_scope', $message, __( 'Take "scoped" out of its name, or move it to a block.', 'blockstudio' ), $job->path ) );
		}

		return ( new Scoper( ".{$job->scope_class}" ) )->apply( $css );
	}
}
