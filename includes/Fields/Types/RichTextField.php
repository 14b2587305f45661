<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;

/**
 * Inline HTML, edited on the canvas through the template's RichText tag.
 *
 * @internal
 */
final class RichTextField extends Field {
	public const KEYS = array( 'placeholder' => 'text' );
}
