<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;

/**
 * One line of text. It reaches the template untrimmed and unescaped.
 *
 * @internal
 */
final class TextField extends Field {
	public const KEYS = array(
		'min'          => 'number',
		'max'          => 'number',
		'placeholder'  => 'text',
		'autoComplete' => 'text',
		'inputMode'    => 'text',
		'spellCheck'   => 'flag',
		'readOnly'     => 'flag',
	);
}
