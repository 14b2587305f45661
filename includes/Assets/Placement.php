<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

/**
 * Where an asset is delivered. Its file name decides.
 *
 * @internal
 */
enum Placement: string {
	/** Pages where its block rendered. */
	case Block = 'block';

	case EveryPage = 'every-page';

	case Canvas = 'canvas';

	/** The canvas, after everything else. */
	case CanvasLast = 'canvas-last';

	case Admin = 'admin';

	/** The admin document of block editor screens. */
	case BlockEditor = 'block-editor';
}
