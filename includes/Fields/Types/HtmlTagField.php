<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;

/**
 * The name of an HTML element. `tags` and `exclude` bind only the editor.
 *
 * @internal
 */
final class HtmlTagField extends Field {
	public const KEYS = array(
		'tags'    => 'list|=heading|=text|=structural|=all',
		'exclude' => 'list',
	);
}
