<?php

declare(strict_types=1);

namespace Blockstudio\Templates;

use Blockstudio\Project\ByteOrderMark;

/**
 * Includes a PHP file in a scope of its own.
 *
 * @internal
 */
final class PhpEngine implements Engine {
	public function render( string $template, array $variables, array $folders ): string {
		$level = ob_get_level();
		ob_start();

		try {
			( static function ( string $blockstudio_template, array $blockstudio_variables ): void {
				extract( $blockstudio_variables ); // phpcs:ignore WordPress.PHP.DontExtract -- The names are ours.
				include $blockstudio_template;
			} )( $template, $variables );
		} finally {
			// The template may have left buffers of its own open.
			$html = '';
			for ( $open = ob_get_level(); $open > $level; --$open ) {
				$html = ob_get_clean() . $html;
			}
		}

		// An editor may have saved the file with a byte-order mark, which PHP prints.
		return ByteOrderMark::strip( $html );
	}
}
