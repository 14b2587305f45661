<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Rendering;

/**
 * Whom a render is for.
 *
 * @internal
 */
enum Mode: string {
	case FrontEnd = 'front-end';

	/** The editor's canvas. */
	case Editor = 'editor';

	/** The inserter's and patterns' previews. */
	case Preview = 'preview';
}
