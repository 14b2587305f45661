<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

/**
 * The class that a template prints and that its scoped stylesheets are compiled under.
 *
 * @internal
 */
final class ScopedClass {
	public static function of( string $block_name ): string {
		return 'bs-' . md5( $block_name );
	}
}
