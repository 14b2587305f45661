<?php

declare(strict_types=1);

namespace Blockstudio\Profiler;

/**
 * Times a metric for as long as it lives.
 *
 * @internal
 */
final class Timer {
	public function __construct( private readonly Metric $metric ) {
		$metric->start();
	}

	public function __destruct() {
		$this->metric->stop();
	}
}
