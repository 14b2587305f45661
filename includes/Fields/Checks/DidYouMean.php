<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Checks;

use Blockstudio\Project\Suggestion;

/**
 * Words the fix for a name that is not known.
 *
 * @internal
 */
final class DidYouMean {
	/** @param iterable<string> $known */
	public static function or_else( string $name, iterable $known, string $advice ): string {
		$nearest = Suggestion::nearest( $name, $known );

		/* translators: %s: a valid name. */
		return null === $nearest ? $advice : sprintf( __( 'Did you mean "%s"?', 'blockstudio' ), $nearest );
	}
}
