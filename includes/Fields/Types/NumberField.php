<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;
use Blockstudio\Fields\Items;
use Blockstudio\Fields\Scope;

/**
 * A number, saved as the text that was typed and given to the template as a float.
 *
 * @internal
 */
class NumberField extends Field {
	public const KEYS = array(
		'min'                => 'number',
		'max'                => 'number',
		'step'               => 'number|=any',
		'shiftStep'          => 'number',
		'isShiftStepEnabled' => 'flag',
		'isDragEnabled'      => 'flag',
		'dragDirection'      => '=n|=e|=s|=w',
		'dragThreshold'      => 'number',
		'hideHTMLArrows'     => 'flag',
		'spinControls'       => '=none|=native|=custom',
		'placeholder'        => 'text',
	);

	protected function resolve( mixed $saved, Scope $scope ): ?float {
		$value = is_scalar( $saved ) ? $saved : Items::values( $saved )[0] ?? '';
		if ( '' === $value ) {
			return null;
		}

		$number = is_numeric( $value ) || true === $value ? (float) $value : 0.0;

		return is_finite( $number ) ? $number : 0.0;
	}
}
