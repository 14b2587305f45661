<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

/**
 * The saved values among which a field is resolved: a block's own, or one row's.
 *
 * @internal
 */
final class Scope {
	/**
	 * @param array<mixed>           $values      By field id.
	 * @param array<array-key, true> $disabled    Keyed by the ids of disabled fields and files.
	 * @param array<mixed>           $block       The template's `$b`.
	 * @param bool                   $is_filtered Whether anything is hooked to the render filter.
	 * @param self|null              $main        In a row, the block's own scope.
	 * @param FieldSet|null          $fields      In the block's own scope, its fields.
	 */
	public function __construct(
		public readonly array $values,
		public readonly array $disabled,
		public readonly array $block,
		public readonly bool $is_filtered,
		public readonly ?self $main = null,
		public readonly ?FieldSet $fields = null,
	) {}

	/** @param array<mixed> $row */
	public function in_row( array $row ): self {
		return new self( $row, array(), $this->block, $this->is_filtered, $this->main ?? $this );
	}

	public function with_all_enabled(): self {
		return new self( $this->values, array(), $this->block, $this->is_filtered, $this->main, $this->fields );
	}
}
