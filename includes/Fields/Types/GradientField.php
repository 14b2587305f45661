<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Options\PaletteField;

/**
 * A CSS gradient from a palette, or the author's own.
 *
 * @internal
 */
final class GradientField extends PaletteField {
	public const KEYS = array(
		'options'                => 'list',
		'populate'               => 'object',
		'clearable'              => 'flag',
		'enableAlpha'            => 'flag',
		'disableCustomGradients' => 'flag',
	);
}
