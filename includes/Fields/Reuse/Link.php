<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Reuse;

/**
 * Ties an expanded block field to the host's fields that hold its values. All ids are whole, with their groups' prefixes.
 *
 * @internal
 */
final class Link {
	/** Where a definition holds it. No JSON file can, since it is an object. */
	public const KEY = '_link';

	/**
	 * @param array<string> $ids       The block's own id => the host's.
	 * @param string        $switch_id The hidden field that can name another block.
	 * @param string        $prefix    What the ids of that other block's values start with.
	 */
	public function __construct(
		public readonly string $block,
		public readonly array $ids,
		public readonly string $switch_id,
		public readonly string $prefix,
	) {}

	/** @param array<mixed> $definition */
	public static function of( array $definition ): ?self {
		$link = $definition[ self::KEY ] ?? null;

		return $link instanceof self ? $link : null;
	}

	/** @param array<string> $new_ids By old id. */
	public function renamed( array $new_ids ): self {
		$rename = static fn( string $id ): string => $new_ids[ $id ] ?? $id;

		return new self( $this->block, array_map( $rename, $this->ids ), $rename( $this->switch_id ), $this->prefix );
	}

	public function with_prefix( string $prefix ): self {
		return new self( $this->block, $this->ids, $this->switch_id, $prefix );
	}
}
