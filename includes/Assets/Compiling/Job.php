<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Compiling;

use Closure;

/**
 * A source that is to be compiled, with everything that the result depends on.
 *
 * @internal
 */
final class Job {
	/**
	 * @param string                         $source       After the content filters.
	 * @param Closure(string): (string|null) $url_of       The URL by which the result can refer to a file, or null if it is not served.
	 * @param string                         $scope_class  What `%selector%` stands for, without the dot. Empty outside a block.
	 * @param list<string>                   $import_paths
	 */
	public function __construct(
		public readonly string $path,
		public readonly string $source,
		public readonly Closure $url_of,
		public readonly bool $minifies = false,
		public readonly bool $is_scss = false,
		public readonly bool $is_scoped = false,
		public readonly string $scope_class = '',
		public readonly array $import_paths = array(),
		public readonly string $prelude = '',
	) {}
}
