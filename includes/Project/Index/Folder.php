<?php

declare(strict_types=1);

namespace Blockstudio\Project\Index;

/**
 * One folder of a scanned tree, with the files in it that may mean something.
 *
 * @internal
 */
final class Folder {
	/**
	 * @param string                $relative The path below the root, empty for the root itself.
	 * @param array<string, string> $files    Name => signature, in byte order.
	 */
	public function __construct(
		public readonly string $root,
		public readonly string $relative,
		public readonly array $files,
		public readonly bool $is_readable = true,
	) {}

	public function path( string $name = '' ): string {
		return $this->root . ( '' === $this->relative ? '' : "/{$this->relative}" ) . ( '' === $name ? '' : "/$name" );
	}

	public function has( string $name ): bool {
		return isset( $this->files[ $name ] );
	}
}
