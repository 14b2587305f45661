<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

/**
 * A stylesheet or script as its author wrote it.
 *
 * @internal
 */
final class Source {
	/**
	 * @param non-empty-string      $id
	 * @param string                $block          Empty in a folder without one.
	 * @param non-empty-string|null $url            Null where the web server does not serve its folder.
	 * @param bool                  $is_nonstandard Whether it uses `%selector%` or an npm import, which no browser understands.
	 * @param bool                  $has_references Whether it may name other files relative to its own place, or is no UTF-8.
	 */
	public function __construct(
		public readonly string $id,
		public readonly string $block,
		public readonly bool $is_script,
		public readonly string $path,
		public readonly ?string $url,
		public readonly string $hash,
		public readonly int $size,
		public readonly string $suffix,
		public readonly bool $is_nonstandard,
		public readonly bool $has_references,
	) {}

	public function wants_inlining(): bool {
		return 'inline' === $this->suffix || $this->is_scoped();
	}

	public function is_scoped(): bool {
		return 'scoped' === $this->suffix && ! $this->is_script;
	}

	/** The name of its folder in the cache: the same on every server, and after every deploy. */
	public function slot(): string {
		return self::slot_of( $this->id, basename( $this->path ) );
	}

	public static function slot_of( string $id, string $file_name ): string {
		return hash( 'xxh64', "$id/$file_name" );
	}

	public function text(): string {
		return $this->as_written()->text();
	}

	public function as_written(): Asset {
		return new Asset( $this->id, $this->is_script, $this->path, $this->url, $this->hash, $this->size, $this->wants_inlining(), is_movable: ! $this->has_references );
	}
}
