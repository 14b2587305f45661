<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Container;

/**
 * A documented type without a value of its own that this version neither shows nor expands.
 *
 * @internal
 */
class PendingContainer extends Container {
	public static function check( array $definition ): iterable {
		return PendingField::check( $definition );
	}

	protected function child_sets(): array {
		return array();
	}
}
