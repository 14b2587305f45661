<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;

/**
 * Source code. It reaches the template as text, also when it is JSON.
 *
 * @internal
 */
final class CodeField extends Field {
	public const KEYS = array(
		'language'       => '=html|=css|=scss|=javascript|=json|=twig',
		'height'         => 'text',
		'minHeight'      => 'text',
		'maxHeight'      => 'text',
		'lineNumbers'    => 'flag',
		'foldGutter'     => 'flag',
		'autoCompletion' => 'flag',
		'theme'          => 'text',
		'popout'         => 'flag',
		'asset'          => 'flag',
		'placeholder'    => 'text',
		'readOnly'       => 'flag',
	);
}
