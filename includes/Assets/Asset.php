<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

use Blockstudio\Assets\Compiling\Build;
use Blockstudio\Project\ByteOrderMark;

/**
 * A stylesheet or script that is to be delivered.
 *
 * @internal
 */
final class Asset {
	/**
	 * @param non-empty-string      $id
	 * @param string                $path       That of its source.
	 * @param non-empty-string|null $url        Null where the web server does not serve it.
	 * @param list<string>          $modules    The URLs and module ids that a script imports statically.
	 * @param bool                  $is_movable Whether its text means the same inside a page.
	 * @param bool                  $is_shared  Whether it comes from npm, so that other blocks may bring it too.
	 */
	public function __construct(
		public readonly string $id,
		public readonly bool $is_script,
		public readonly string $path,
		public readonly ?string $url,
		public readonly string $hash,
		public readonly int $size,
		public readonly bool $wants_inlining,
		public readonly array $modules = array(),
		public readonly bool $is_movable = true,
		public readonly bool $is_shared = false,
		private readonly ?Build $build = null,
	) {}

	/** Changes when the file does. */
	public function versioned_url(): ?string {
		return null === $this->url ? null : "{$this->url}?ver={$this->hash}";
	}

	/** Equal for two assets that a page needs only one of. Two different files may have one id. */
	public function identity(): string {
		return $this->is_shared ? $this->hash : $this->path;
	}

	public function text(): string {
		$text = $this->build?->text() ?? ( is_file( $this->path ) ? (string) file_get_contents( $this->path ) : '' ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.

		// Inside a page, a byte-order mark would become part of the first selector.
		return ByteOrderMark::strip( $text );
	}
}
