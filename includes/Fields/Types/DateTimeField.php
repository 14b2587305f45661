<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;

/**
 * A day and a time, saved without a zone: `2030-01-10T14:30:00`.
 *
 * @internal
 */
final class DateTimeField extends Field {
	public const KEYS = array(
		'min'         => 'text',
		'max'         => 'text',
		'is12Hour'    => 'flag',
		'dateOrder'   => '=dmy|=mdy|=ymd',
		'startOfWeek' => 'number',
	);
}
