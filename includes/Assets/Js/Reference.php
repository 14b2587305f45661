<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Js;

/**
 * A place where a script refers to another file, or to its own address. Offsets count characters.
 *
 * @internal
 */
final class Reference {
	/** @param string $specifier Empty where the script works it out as it runs. */
	public function __construct(
		public readonly ReferenceKind $kind,
		public readonly string $specifier,
		public readonly int $start,
		public readonly int $end,
		public readonly int $line,
	) {}

	public function is_relative(): bool {
		return str_starts_with( $this->specifier, './' ) || str_starts_with( $this->specifier, '../' );
	}

	public function is_static(): bool {
		return ReferenceKind::Bindings === $this->kind || ReferenceKind::SideEffect === $this->kind;
	}
}
