<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

/**
 * A field with no value of its own. The values of its children belong to the list that it stands in.
 *
 * @internal
 */
abstract class Container extends Field {
	public const HOLDS_VALUE = false;

	public function value_fields(): array {
		return array_merge( ...array_map( static fn( FieldSet $children ): array => $children->value_fields(), $this->child_sets() ) );
	}

	/** @return list<FieldSet> */
	abstract protected function child_sets(): array;
}
