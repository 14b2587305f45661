<?php

declare(strict_types=1);

namespace Blockstudio\Profiler;

/**
 * The times of one request. A module holds null in its place while the profiler is off, so a metric is one line:
 *
 *     $timer = $this->profile?->time( 'tailwind' );
 *
 * The time runs until the variable is overwritten or its function ends, also by an exception.
 *
 * @internal
 */
final class Profile {
	/** @var array<string, Metric> */
	private array $metrics = array();

	public function time( string $name ): Timer {
		$this->metrics[ $name ] ??= new Metric( $name );

		return new Timer( $this->metrics[ $name ] );
	}

	/** @return list<Metric> `total`, the others as they first ran, and then the blocks, slowest first. */
	public function metrics(): array {
		$blocks = array_filter( $this->metrics, static fn( Metric $metric ): bool => str_starts_with( $metric->name, 'block:' ) );
		$others = array_values( array_diff_key( $this->metrics, $blocks ) );
		usort( $blocks, static fn( Metric $a, Metric $b ): int => $b->milliseconds <=> $a->milliseconds );

		return array( new Metric( 'total', timer_float() * 1000, 1 ), ...$others, ...$blocks );
	}
}
