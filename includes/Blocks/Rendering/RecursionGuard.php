<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Rendering;

use Blockstudio\Project\Limit;

/**
 * Stops templates that render each other without end.
 *
 * Past the limit nothing more renders until the outermost block of the cycle is left, and that one
 * fails. Failing only the innermost would let a template that calls itself twice run for ever.
 *
 * @internal
 */
final class RecursionGuard {
	/** @var list<string> */
	private array $running = array();

	/** The depth of the render that is to fail. */
	private ?int $failing = null;

	/** Whether the block may render. If so, `leave()` must follow. */
	public function enter( string $name ): bool {
		if ( null === $this->failing && $this->running && count( $this->running ) >= Limit::RenderDepth->get() ) {
			$outermost     = array_search( $name, $this->running, true );
			$this->failing = false === $outermost ? count( $this->running ) - 1 : $outermost;
		}
		if ( null !== $this->failing ) {
			return false;
		}

		$this->running[] = $name;

		return true;
	}

	/** @return bool Whether this is the render that ran away. */
	public function leave(): bool {
		array_pop( $this->running );
		if ( count( $this->running ) !== $this->failing ) {
			return false;
		}

		$this->failing = null;

		return true;
	}
}
