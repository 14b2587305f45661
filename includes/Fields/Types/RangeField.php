<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

/**
 * A number that is set with a slider.
 *
 * @internal
 */
final class RangeField extends NumberField {
	public const KEYS = array(
		'min'                => 'number',
		'max'                => 'number',
		'step'               => 'number|=any',
		'shiftStep'          => 'number',
		'isShiftStepEnabled' => 'flag',
		'initialPosition'    => 'number',
		'allowReset'         => 'flag',
		'resetFallbackValue' => 'number',
		'marks'              => 'list|flag',
		'railColor'          => 'text',
		'trackColor'         => 'text',
		'separatorType'      => '=none|=fullWidth|=topFullWidth',
		'showTooltip'        => 'flag',
		'withInputField'     => 'flag',
		'beforeIcon'         => 'text',
		'afterIcon'          => 'text',
	);
}
