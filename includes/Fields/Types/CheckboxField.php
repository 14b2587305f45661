<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Options\ChoiceField;

/**
 * Any number of choices. They are saved as clicked, and reach the template in the order of the options.
 *
 * @internal
 */
final class CheckboxField extends ChoiceField {
	public const KEYS = array(
		'options'      => 'list',
		'populate'     => 'object',
		'returnFormat' => '=value|=label|=both',
		'toggle'       => 'flag|text',
	);

	protected const KEEPS_OPTION_ORDER = true;

	protected function is_multiple(): bool {
		return true;
	}
}
