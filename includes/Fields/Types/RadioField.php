<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Options\ChoiceField;

/**
 * One choice among options that are all in view.
 *
 * @internal
 */
final class RadioField extends ChoiceField {
	public const KEYS = array(
		'options'      => 'list',
		'populate'     => 'object',
		'returnFormat' => '=value|=label|=both',
		'display'      => '=radio|=buttonGroup',
		'allowNull'    => 'flag|text',
	);

	protected function is_multiple(): bool {
		return false;
	}
}
