<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;

/**
 * An amount with its unit, as one text: `2rem`.
 *
 * @internal
 */
final class UnitField extends Field {
	public const KEYS = array(
		'units'                    => 'list',
		'disableUnits'             => 'flag',
		'isPressEnterToChange'     => 'flag',
		'isResetValueOnUnitChange' => 'flag',
		'isUnitSelectTabbable'     => 'flag',
		'min'                      => 'number',
		'max'                      => 'number',
		'step'                     => 'number|=any',
		'placeholder'              => 'text',
	);
}
