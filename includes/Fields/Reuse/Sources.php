<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Reuse;

/**
 * Where references lead.
 *
 * @internal
 */
final class Sources {
	public function __construct( public readonly Library $library = new Library(), public readonly ?Blocks $blocks = null ) {}

	/** @return array<mixed>|null Null for an unknown name. */
	public function written_fields( Reference $reference ): ?array {
		return $reference->is_block ? $this->blocks?->written_fields( $reference->name ) : $this->library->written_fields( $reference->name );
	}

	/** Whether the fields are written in a file, where their mistakes are shown. Those of a filter are not. */
	public function is_in_file( Reference $reference ): bool {
		return $reference->is_block || $this->library->is_in_file( $reference->name );
	}
}
