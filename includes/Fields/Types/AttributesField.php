<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;

/**
 * Rows of an attribute's name and value, for `bs_data_attributes()`.
 *
 * @internal
 */
final class AttributesField extends Field {
	public const KEYS = array(
		'link'  => 'flag',
		'media' => 'flag',
	);
}
