<?php

declare(strict_types=1);

namespace Blockstudio\Analysis;

use Blockstudio\Fields\Finding;
use Blockstudio\Project\Severity;
use Blockstudio\Project\Suggestion;
use Generator;

/**
 * Finds unknown keys and wrongly typed values in a JSON object.
 *
 * A schema gives each key the shapes that it may have, or none for any. Its entry `keys` is the schema of an object inside.
 *
 * @internal
 */
final class KeyCheck {
	/**
	 * @param array<mixed>                $json
	 * @param array<string, array<mixed>> $schema
	 * @return list<Finding>
	 */
	public static function of( array $json, array $schema ): array {
		return iterator_to_array( self::check( $json, $schema, array() ), false );
	}

	/**
	 * @param array<mixed>                $json
	 * @param array<string, array<mixed>> $schema
	 * @param array<string, array<mixed>> $outer The schema of the object around this one.
	 * @return Generator<Finding>
	 */
	private static function check( array $json, array $schema, array $outer ): Generator {
		foreach ( $json as $key => $value ) {
			$key = (string) $key;
			// Such keys are by custom comments, or meant for other tools.
			if ( null === $value || strspn( $key, '$_/#' ) > 0 ) {
				continue;
			}

			$rule = $schema[ $key ] ?? null;
			if ( null === $rule ) {
				yield self::unknown( $key, $schema, $outer );
			} elseif ( ! self::fits( $value, $rule ) ) {
				yield self::wrong_type( $key, $value, $schema );
			} elseif ( is_array( $value ) && isset( $rule['keys'] ) ) {
				foreach ( self::check( $value, $rule['keys'], $schema ) as $finding ) {
					yield $finding->below( Finding::pointer_to( $key ) );
				}
			}
		}
	}

	/**
	 * @param array<string, array<mixed>> $schema
	 * @param array<string, array<mixed>> $outer
	 */
	private static function unknown( string $key, array $schema, array $outer ): Finding {
		$nearest = Suggestion::nearest( $key, array_keys( $schema ) );
		$fix     = self::move_inside( $key, $schema ) ?? match ( true ) {
			isset( $outer[ $key ] ) => __( 'Move it up one level.', 'blockstudio' ),
			/* translators: %s: The right spelling. */
			null !== $nearest       => sprintf( __( 'Did you mean "%s"?', 'blockstudio' ), $nearest ),
			default                 => __( 'Remove it, or start its name with _ if it is for your own use.', 'blockstudio' ),
		};

		/* translators: %s: A key in a JSON file. */
		return new Finding( 'unknown_key', sprintf( __( 'Unknown key "%s".', 'blockstudio' ), $key ), $fix, Finding::pointer_to( $key ), Severity::Warning );
	}

	/** @param array<string, array<mixed>> $schema */
	private static function wrong_type( string $key, mixed $value, array $schema ): Finding {
		$shapes = array_map( static fn( Shape $shape ): string => $shape->describe(), self::shapes( $schema[ $key ] ) );
		$inside = array_filter( $schema, static fn( array $rule ): bool => isset( $rule['keys'][ $key ] ) && self::fits( $value, $rule['keys'][ $key ] ) );
		/* translators: %s: A kind of value, such as "true or false". */
		$rewrite = sprintf( __( 'Write %s.', 'blockstudio' ), implode( _x( ', or ', 'between kinds of value', 'blockstudio' ), $shapes ) );

		return new Finding(
			'wrong_type',
			/* translators: %s: A key in a JSON file. */
			sprintf( __( 'The value of "%s" has the wrong type.', 'blockstudio' ), $key ),
			self::move_inside( $key, $inside ) ?? $rewrite,
			Finding::pointer_to( $key )
		);
	}

	/** @param array<string, array<mixed>> $schema */
	private static function move_inside( string $key, array $schema ): ?string {
		foreach ( $schema as $name => $rule ) {
			if ( isset( $rule['keys'][ $key ] ) ) {
				/* translators: %s: A key in a JSON file. */
				return sprintf( __( 'Move it inside "%s".', 'blockstudio' ), $name );
			}
		}

		return null;
	}

	/** @param array<mixed> $rule */
	private static function fits( mixed $value, array $rule ): bool {
		return ! $rule || array_filter( self::shapes( $rule ), static fn( Shape $shape ): bool => $shape->fits( $value ) );
	}

	/**
	 * @param array<mixed> $rule
	 * @return array<Shape>
	 */
	private static function shapes( array $rule ): array {
		return array_filter( $rule, static fn( mixed $entry ): bool => $entry instanceof Shape );
	}
}
