<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Reuse;

use Blockstudio\Project\Index\Index;

/**
 * One usable `field.json`.
 *
 * @internal
 */
final class FieldFile {
	public function __construct( public readonly string $name, public readonly string $path, public readonly Index $index ) {}

	/** @return array<mixed> */
	public function json(): array {
		return $this->index->details( "field:{$this->path}" );
	}
}
