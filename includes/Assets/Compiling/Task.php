<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Compiling;

use Blockstudio\Assets\Source;
use Closure;

/**
 * A result that is wanted, and how to make it if the cache does not have it.
 *
 * @internal
 */
final class Task {
	/** Raise this when the shape of a stored build changes. */
	private const FORMAT = 2;

	public readonly string $key;

	/**
	 * @param string            $slot         The folder in the cache.
	 * @param array<mixed>      $inputs       All that the result depends on, apart from the files that are read.
	 * @param Closure(): Output $compile
	 * @param list<string>      $import_paths
	 */
	public function __construct(
		public readonly Source $source,
		public readonly string $slot,
		array $inputs,
		public readonly Closure $compile,
		public readonly array $import_paths = array(),
	) {
		$this->key = hash( 'xxh128', serialize( array( BLOCKSTUDIO_VERSION, self::FORMAT, $slot, $source->path, $inputs ) ) ); // phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- Only hashed, and it takes any bytes.
	}
}
