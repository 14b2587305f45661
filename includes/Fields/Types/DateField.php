<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;

/**
 * A day, saved with a time and without a zone: `2030-01-15T00:00:00`.
 *
 * @internal
 */
final class DateField extends Field {
	public const KEYS = array(
		'startOfWeek' => 'number',
		'min'         => 'text',
		'max'         => 'text',
	);
}
