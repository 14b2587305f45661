<?php

declare(strict_types=1);

namespace Blockstudio;

/**
 * The running copy of the plugin, as `blockstudio()` gives it.
 */
final class Installation {
	public function version(): string {
		return BLOCKSTUDIO_VERSION;
	}

	/** Its folder, without a trailing slash. */
	public function dir(): string {
		return BLOCKSTUDIO_DIR;
	}

	/** Its entry file. */
	public function file(): string {
		return BLOCKSTUDIO_FILE;
	}
}
