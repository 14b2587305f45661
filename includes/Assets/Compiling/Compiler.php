<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Compiling;

use Blockstudio\Project\InvalidFile;

/**
 * Turns one kind of source into what a browser gets. It keeps no cache of its results.
 *
 * @internal
 */
interface Compiler {
	/** @throws InvalidFile If there is nothing to deliver. */
	public function compile( Job $job ): Output;
}
