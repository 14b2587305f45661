<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Checks;

use Blockstudio\Fields\Finding;
use Blockstudio\Project\Severity;

/**
 * Finds rules in `conditions` that the editor would pass over.
 *
 * @internal
 */
final class ConditionChecks {
	private const RULE_KEYS = array(
		'id'       => 'text',
		'type'     => 'text',
		'operator' => '===|=!=|=includes|=!includes|=empty|=!empty|=<|=>|=<=|=>=',
		'value'    => 'any',
		'context'  => 'text',
	);

	/** @return iterable<Finding> With pointers relative to the owner of the conditions. */
	public static function check( mixed $conditions ): iterable {
		foreach ( is_array( $conditions ) && array_is_list( $conditions ) ? $conditions : array() as $index => $rules ) {
			if ( ! is_array( $rules ) || ! array_is_list( $rules ) ) {
				yield self::ignored( "/conditions/$index", __( 'Put each rule in an inner list, as in [[{"id": "open", "operator": "==", "value": true}]].', 'blockstudio' ) );
				continue;
			}

			foreach ( $rules as $position => $rule ) {
				yield from self::rule( $rule, "/conditions/$index/$position" );
			}
		}
	}

	/** @return iterable<Finding> */
	private static function rule( mixed $rule, string $pointer ): iterable {
		if ( ! is_array( $rule ) || ! isset( $rule['operator'] ) || ! ( isset( $rule['id'] ) || isset( $rule['type'] ) ) ) {
			yield self::ignored( $pointer, __( 'Give the rule an "operator", and an "id" or a "type".', 'blockstudio' ) );
		}
		foreach ( is_array( $rule ) ? KeyChecks::check( $rule, self::RULE_KEYS ) : array() as $finding ) {
			yield $finding->below( $pointer );
		}
	}

	private static function ignored( string $pointer, string $fix ): Finding {
		return new Finding( 'invalid_field_condition', __( 'This condition is ignored.', 'blockstudio' ), $fix, $pointer, Severity::Warning );
	}
}
