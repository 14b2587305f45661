<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Options\ChoiceField;

/**
 * A dropdown. With `multiple`, a list of choices in the author's order.
 *
 * @internal
 */
final class SelectField extends ChoiceField {
	public const KEYS = array(
		'options'      => 'list',
		'populate'     => 'object',
		'returnFormat' => '=value|=label|=both',
		'multiple'     => 'flag',
		'stylisedUi'   => 'flag',
		'allowNull'    => 'flag|text',
		'allowReset'   => 'flag|text',
		'placeholder'  => 'text',
	);

	protected const POPULATE = array( 'query', 'function', 'custom', 'fetch' );

	protected function is_multiple(): bool {
		return ! empty( $this->definition['multiple'] );
	}
}
