<?php

declare(strict_types=1);

namespace Blockstudio\Project;

use RuntimeException;
use Throwable;

/**
 * Thrown when a user's file cannot be used, with the problem to show for it.
 *
 * @internal
 */
final class InvalidFile extends RuntimeException {
	public function __construct( public readonly Problem $problem, ?Throwable $previous = null ) {
		parent::__construct( $problem->describe(), 0, $previous );
	}
}
