<?php

declare(strict_types=1);

namespace Blockstudio\Project;

/**
 * Finds the valid name that a misspelt one was meant to be.
 *
 * @internal
 */
final class Suggestion {
	/**
	 * Null when nothing is near enough to be a slip of the keyboard.
	 *
	 * @param iterable<string> $candidates
	 */
	public static function nearest( string $word, iterable $candidates ): ?string {
		$nearest = null;
		$least   = max( 2, intdiv( strlen( $word ), 4 ) ) + 1;

		foreach ( $candidates as $candidate ) {
			if ( abs( strlen( $candidate ) - strlen( $word ) ) >= $least ) {
				continue;
			}

			$distance = levenshtein( strtolower( $word ), strtolower( $candidate ) );
			if ( $distance < $least && $distance < strlen( $word ) ) {
				$nearest = $candidate;
				$least   = $distance;
			}
		}

		return $nearest;
	}
}
