<?php

declare(strict_types=1);

namespace Blockstudio\Templates;

use Blockstudio\Project\Problem;
use Blockstudio\Project\ThrownAt;
use Throwable;

/**
 * Words an exception from a template of any language as a problem in the user's own file.
 *
 * @internal
 */
final class TemplateError {
	public static function problem( string $template, Throwable $exception ): Problem {
		// Twig's errors are known by their methods, since the site's Twig and the bundled one have different namespaces.
		if ( method_exists( $exception, 'getTemplateLine' ) && method_exists( $exception, 'getSourceContext' ) && method_exists( $exception, 'getRawMessage' ) ) {
			$path = (string) $exception->getSourceContext()?->getPath();

			return self::at( '' === $path ? $template : $path, $exception->getTemplateLine(), $exception->getPrevious()?->getMessage() ?? $exception->getRawMessage() );
		}

		$place = ThrownAt::near( $template, $exception );

		return self::at( $place->file, $place->line, $exception->getMessage() );
	}

	public static function at( string $file, int $line, string $cause ): Problem {
		return new Problem(
			'template_failed',
			/* translators: %s: An error message. */
			sprintf( __( 'The template stopped with an error: %s', 'blockstudio' ), $cause ),
			__( 'Correct the code at this line.', 'blockstudio' ),
			$file,
			max( 1, $line )
		);
	}
}
