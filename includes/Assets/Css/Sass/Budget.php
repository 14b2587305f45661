<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css\Sass;

use OverflowException;

/**
 * Ends a compilation that would take the request down with it, such as `@while true {}`.
 *
 * @internal
 */
final class Budget {
	private readonly int $memory_ceiling;

	private function __construct( private int $steps, int $bytes ) {
		$this->memory_ceiling = memory_get_usage() + $bytes;
	}

	public static function for_field(): self {
		return new self( 500_000, 16 * MB_IN_BYTES );
	}

	/** Many times what a whole CSS framework takes. */
	public static function for_file(): self {
		return new self( 20_000_000, 96 * MB_IN_BYTES );
	}

	/** @throws OverflowException If it is used up. */
	public function spend(): void {
		if ( --$this->steps < 0 || memory_get_usage() > $this->memory_ceiling ) {
			throw new OverflowException( 'it takes too many steps or too much memory, as an endless loop does' );
		}
	}
}
