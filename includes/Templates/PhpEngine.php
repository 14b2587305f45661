<?php

declare(strict_types=1);

namespace Blockstudio\Templates;

/**
 * Includes a PHP file, which sees its variables and nothing of ours.
 *
 * @internal
 */
final class PhpEngine implements Engine {
	public function render( string $template, array $variables, array $folders ): string {
		$level = ob_get_level();
		ob_start();

		try {
			( static function (): void {
				extract( func_get_arg( 1 ) ); // phpcs:ignore WordPress.PHP.DontExtract -- The names are ours.
				include func_get_arg( 0 );
			} )( $template, $variables );
		} finally {
			// The template may have left buffers of its own open.
			$html = '';
			for ( $open = ob_get_level(); $open > $level; --$open ) {
				$html = ob_get_clean() . $html;
			}
		}

		// An editor may have saved the file with a byte-order mark, which PHP prints.
		return str_starts_with( $html, "\u{FEFF}" ) ? substr( $html, 3 ) : $html;
	}
}
