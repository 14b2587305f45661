<?php

declare(strict_types=1);

namespace Blockstudio\Project;

/**
 * The mark that some editors put at the start of a UTF-8 file.
 *
 * @internal
 */
final class ByteOrderMark {
	public static function strip( string $text ): string {
		return str_starts_with( $text, "\u{FEFF}" ) ? substr( $text, 3 ) : $text;
	}
}
