<?php

declare(strict_types=1);

namespace Blockstudio\Fields\UserTypes;

use Blockstudio\Fields\Container;

/**
 * A field of a user's type that only shows something.
 *
 * @internal
 */
final class ValuelessField extends Container {
	protected function child_sets(): array {
		return array();
	}
}
