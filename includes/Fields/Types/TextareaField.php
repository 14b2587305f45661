<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;

/**
 * Several lines of text. Line breaks reach the template as they are.
 *
 * @internal
 */
final class TextareaField extends Field {
	public const KEYS = TextField::KEYS + array( 'rows' => 'number' );
}
