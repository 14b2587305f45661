<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Container;

/**
 * A note among the controls. It has no value.
 *
 * @internal
 */
final class MessageField extends Container {
	public const KEYS = array( 'value' => 'text' );

	protected function child_sets(): array {
		return array();
	}
}
