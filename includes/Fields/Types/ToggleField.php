<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;

/**
 * On or off. The value is not cast, so a `1` from PHP stays `1`.
 *
 * @internal
 */
final class ToggleField extends Field {
	public const KEYS = array();
}
