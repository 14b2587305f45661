<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;

/**
 * Class names, saved as one text with spaces between them.
 *
 * @internal
 */
final class ClassesField extends Field {
	public const KEYS = array(
		'tailwind'    => 'flag',
		'placeholder' => 'text',
	);
}
