<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Compiling;

use Blockstudio\Project\Problem;

/**
 * A compiled source. Its text works from any URL, and inside a page.
 *
 * @internal
 */
final class Output {
	/**
	 * @param list<string>  $files       Other files that it was made from, or would be if they existed.
	 * @param list<string>  $stylesheets Paths of the npm stylesheets that a script imported.
	 * @param list<string>  $modules     The URLs that a script imports statically, and the module ids that it imports in any way.
	 * @param list<Problem> $problems    What went wrong without stopping it. Such an output is tried again after a while.
	 */
	public function __construct(
		public readonly string $text,
		public readonly array $files = array(),
		public readonly array $stylesheets = array(),
		public readonly array $modules = array(),
		public readonly array $problems = array(),
	) {}
}
