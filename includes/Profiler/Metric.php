<?php

declare(strict_types=1);

namespace Blockstudio\Profiler;

/**
 * How long and how often one thing ran. A run within another of the same metric counts, but adds no time.
 *
 * @internal
 */
final class Metric {
	private int $depth = 0;

	private float $started = 0;

	public function __construct( public readonly string $name, public float $milliseconds = 0, public int $count = 0 ) {}

	public function start(): void {
		++$this->count;
		if ( 1 === ++$this->depth ) {
			$this->started = hrtime( true );
		}
	}

	public function stop(): void {
		if ( 0 === --$this->depth ) {
			$this->milliseconds += ( hrtime( true ) - $this->started ) / 1e6;
		}
	}

	/** With a point in every locale. */
	public function duration(): string {
		return number_format( $this->milliseconds, 2, '.', '' );
	}

	/** Phases and blocks run many times by nature, so their count means something. */
	public function is_counted(): bool {
		return str_contains( $this->name, ':' );
	}
}
