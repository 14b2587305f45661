<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

/**
 * A stylesheet or script that is to be delivered.
 *
 * @internal
 */
final class Asset {
	/**
	 * @param non-empty-string      $id
	 * @param non-empty-string|null $url Null where the web server does not serve its folder.
	 */
	public function __construct(
		public readonly string $id,
		public readonly bool $is_script,
		public readonly string $path,
		public readonly ?string $url,
		public readonly string $hash,
		public readonly bool $wants_inlining,
	) {}

	/** Changes when the file does. */
	public function versioned_url(): ?string {
		return null === $this->url ? null : "{$this->url}?ver={$this->hash}";
	}

	public function text(): string {
		$text = is_file( $this->path ) ? (string) file_get_contents( $this->path ) : ''; // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.

		// Inside a page, a byte-order mark would become part of the first selector.
		return str_starts_with( $text, "\u{FEFF}" ) ? substr( $text, 3 ) : $text;
	}
}
