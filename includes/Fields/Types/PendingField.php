<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;
use Blockstudio\Fields\Finding;
use Blockstudio\Project\Severity;

/**
 * A documented type that has no control in this version. Its value is kept, and reaches the template as saved.
 *
 * @internal
 */
class PendingField extends Field {
	public static function check( array $definition ): iterable {
		yield new Finding(
			'unsupported_field_type',
			/* translators: %s: a field type. */
			sprintf( __( 'This version cannot edit fields of the type "%s". Saved values are kept.', 'blockstudio' ), $definition['type'] ),
			__( 'Use another type if authors must change the value.', 'blockstudio' ),
			'/type',
			Severity::Warning
		);
	}
}
