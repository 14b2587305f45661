<?php

declare(strict_types=1);

namespace Blockstudio\Templates;

/**
 * Runs templates of one language.
 *
 * @internal
 */
interface Engine {
	/**
	 * @param string               $template  An absolute path.
	 * @param array<string, mixed> $variables
	 * @param list<string>         $folders   Where the templates that it includes are looked for, in order.
	 */
	public function render( string $template, array $variables, array $folders ): string;
}
