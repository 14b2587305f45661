<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Checks;

use Blockstudio\Fields\Finding;
use Blockstudio\Project\Severity;

/**
 * Checks the names and shapes of one definition's keys.
 *
 * @internal
 */
final class KeyChecks {
	/** The keys of every type. */
	public const SHARED = array(
		'type'                => 'any',
		'id'                  => 'any',
		'key'                 => 'text',
		'aliases'             => 'list|text',
		'label'               => 'text',
		'help'                => 'text',
		'description'         => 'text',
		'default'             => 'any',
		'fallback'            => 'any',
		'hidden'              => 'flag',
		'switch'              => 'flag',
		'required'            => 'flag',
		'min'                 => 'number',
		'max'                 => 'number',
		'pattern'             => 'text',
		'patternMessage'      => 'text',
		'disabled'            => 'flag',
		'hideLabelFromVision' => 'flag',
		'className'           => 'text',
		'conditions'          => 'list',
		'position'            => '=inspector|=toolbar',
		'set'                 => 'list',
		'storage'             => 'object',
		'translate'           => 'flag',
	);

	/**
	 * @param array<mixed>          $written    A definition, a tab or a rule.
	 * @param array<string, string> $shapes     By known key.
	 * @param bool                  $any_key_ok Whether other keys pass without a warning.
	 * @return iterable<Finding>
	 */
	public static function check( array $written, array $shapes, bool $any_key_ok = false ): iterable {
		foreach ( $written as $key => $value ) {
			$key = (string) $key;
			if ( ! isset( $shapes[ $key ] ) ) {
				if ( ! $any_key_ok && ! self::is_free( $key ) ) {
					yield self::unknown( $key, array_keys( $shapes ) );
				}
			} elseif ( null !== $value ) {
				yield from self::shape( $key, $value, new Shape( $shapes[ $key ] ) );
			}
		}

		if ( self::is_reversed( $written['min'] ?? null, $written['max'] ?? null ) ) {
			yield new Finding( 'invalid_field_key', __( '"min" is greater than "max".', 'blockstudio' ), __( 'Lower "min" or raise "max".', 'blockstudio' ), '/min', Severity::Warning );
		}
	}

	/** Notes like `_comment` and HTML attributes for the control. */
	private static function is_free( string $key ): bool {
		return 1 === preg_match( '~^(?:[$_]|//|data-|aria-)~', $key );
	}

	/** A `max` of 0 is a common way to write "no limit". */
	private static function is_reversed( mixed $min, mixed $max ): bool {
		return is_numeric( $min ) && is_numeric( $max ) && $min > $max && 0.0 !== (float) $max;
	}

	/** @param list<string> $known */
	private static function unknown( string $key, array $known ): Finding {
		return new Finding(
			'unknown_field_key',
			/* translators: %s: a key in a field's definition. */
			sprintf( __( 'The key "%s" is not known here.', 'blockstudio' ), $key ),
			DidYouMean::or_else( $key, $known, __( 'Remove it, unless it is a prop of the WordPress control.', 'blockstudio' ) ),
			Finding::pointer_to( $key ),
			Severity::Warning
		);
	}

	/** @return iterable<Finding> */
	private static function shape( string $key, mixed $value, Shape $shape ): iterable {
		// Themes write `false` to switch any key off.
		if ( false !== $value && ! $shape->accepts( $value ) ) {
			yield new Finding(
				'invalid_field_key',
				/* translators: %s: a key in a field's definition. */
				sprintf( __( 'The key "%s" cannot hold this value.', 'blockstudio' ), $key ),
				/* translators: %s: such as "a number" or "a list". */
				sprintf( __( 'Write %s.', 'blockstudio' ), $shape->describe() ),
				Finding::pointer_to( $key ),
				Severity::Warning
			);
		}
	}
}
