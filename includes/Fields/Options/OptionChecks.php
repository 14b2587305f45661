<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options;

use Blockstudio\Fields\Checks\DidYouMean;
use Blockstudio\Fields\Finding;
use Blockstudio\Fields\Items;
use Blockstudio\Fields\Options\Populate\PopulateChecks;
use Blockstudio\Project\Severity;

/**
 * Finds options that cannot be chosen, and defaults that are no option.
 *
 * @internal
 */
final class OptionChecks {
	/**
	 * @param array<mixed> $definition
	 * @param list<string> $populate_types Those that the field's type takes.
	 * @param bool         $is_closed      Whether a value must be one of the options.
	 * @return iterable<Finding>
	 */
	public static function check( array $definition, array $populate_types, bool $is_closed ): iterable {
		$written = $definition['options'] ?? null;
		foreach ( is_array( $written ) ? $written : array() as $index => $item ) {
			if ( null === OptionList::read( $item ) ) {
				yield new Finding(
					'invalid_field_option',
					__( 'This option has no value, so it is left out.', 'blockstudio' ),
					__( 'Write a text, or an object whose "value" is a text or a number.', 'blockstudio' ),
					'/options' . Finding::pointer_to( $index )
				);
			}
		}

		if ( array() !== $populate_types && ! empty( $definition['populate'] ) && is_array( $definition['populate'] ) ) {
			foreach ( PopulateChecks::check( $definition['populate'], $populate_types ) as $finding ) {
				yield $finding->below( '/populate' );
			}
		} elseif ( $is_closed ) {
			$options = new OptionList( $written );
			yield from self::unknown_choices( 'default', $definition, $options );
			yield from self::unknown_choices( 'fallback', $definition, $options );
		}
	}

	/**
	 * @param array<mixed> $definition
	 * @return iterable<Finding>
	 */
	private static function unknown_choices( string $key, array $definition, OptionList $options ): iterable {
		$known = array_map( 'strval', array_column( $options->all(), 'value' ) );

		// With no written options at all, a filter is expected to supply them.
		foreach ( array() === $known ? array() : Items::values( $definition[ $key ] ?? null ) as $value ) {
			if ( '' !== $value && null === $options->find( $value ) ) {
				yield new Finding(
					'unknown_field_choice',
					/* translators: 1: "default" or "fallback", 2: its value. */
					sprintf( __( 'The %1$s "%2$s" is not among the options, so it is dropped.', 'blockstudio' ), $key, $value ),
					DidYouMean::or_else( (string) $value, $known, __( 'Use the value of an option.', 'blockstudio' ) ),
					"/$key",
					Severity::Warning
				);
			}
		}
	}
}
