<?php

declare(strict_types=1);

namespace Blockstudio\Project\Json;

use Blockstudio\Project\Problem;
use Blockstudio\Project\Severity;

/**
 * Reports keys that are written twice in one object, of which JSON silently keeps the last.
 *
 * @internal
 */
final class RepeatedKeys {
	/** @return list<Problem> */
	public static function problems( string $file, JsonLines $lines, string $block = '' ): array {
		return array_map(
			static fn( array $repeat ): Problem => new Problem(
				'repeated_key',
				/* translators: 1: A key in a JSON file. 2: A line number. */
				sprintf( __( 'The key "%1$s" is written twice, so the one on line %2$d has no effect.', 'blockstudio' ), $repeat['key'], $repeat['earlier_line'] ),
				__( 'Merge the two, or remove one.', 'blockstudio' ),
				$file,
				$repeat['line'],
				$block,
				Severity::Warning
			),
			$lines->repeated_keys()
		);
	}
}
