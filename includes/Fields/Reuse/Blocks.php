<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Reuse;

/**
 * What a block field needs to know of other blocks and components.
 *
 * @internal
 */
interface Blocks {
	/** @return list<string> */
	public function names(): array;

	/** @return array<mixed>|null With the block's overrides merged. Null for an unknown name. */
	public function written_fields( string $name ): ?array;

	/**
	 * @param array<mixed> $saved
	 * @param list<string> $disabled
	 * @return array<mixed>|null That block's `$a`. Null for an unknown name.
	 */
	public function resolve( string $name, array $saved, array $disabled ): ?array;

	/** @param array<mixed> $values The template gets them as its `$a`, untouched. */
	public function render( string $name, array $values ): string;
}
