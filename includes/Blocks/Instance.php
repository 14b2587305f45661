<?php

declare(strict_types=1);

namespace Blockstudio\Blocks;

use Blockstudio\Project\Index\Index;

/**
 * A scanned folder of blocks.
 *
 * @internal
 */
final class Instance {
	/** @param string $name Its path below the content folder, such as `themes/acme/blockstudio`. */
	public function __construct( public readonly string $name, public readonly Index $index ) {}
}
