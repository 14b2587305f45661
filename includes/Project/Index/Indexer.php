<?php

declare(strict_types=1);

namespace Blockstudio\Project\Index;

/**
 * A feature's part in the scan. What it adds must depend on the files alone: no filter, setting or URL.
 *
 * @internal
 */
interface Indexer {
	public function index( Folder $folder, Draft $draft ): void;
}
