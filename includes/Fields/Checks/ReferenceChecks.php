<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Checks;

use Blockstudio\Fields\Finding;
use Blockstudio\Fields\Lists;
use Blockstudio\Fields\Normalizer;
use Blockstudio\Fields\OverrideMerger;
use Blockstudio\Fields\Reuse\Expander;
use Blockstudio\Fields\Reuse\Reference;
use Blockstudio\Fields\Types\BlockField;
use Blockstudio\Project\Severity;
use Closure;

/**
 * Checks the references of one list. What is wrong in the referenced fields themselves shows in their own file,
 * so a reference answers only for what it brings about.
 *
 * @internal
 */
final class ReferenceChecks {
	/** Findings that depend on where the fields end up. */
	private const OF_THE_PLACE = array( 'duplicate_field_id', 'reserved_field_id', 'repeater_too_deep', 'tabs_in_repeater' );

	/** @var list<array<mixed>> The fields that the references so far added. */
	private array $added = array();

	/** @param Closure(array<mixed>, IdChecks, string): iterable<Finding> $check_field Checks one definition at a place. */
	public function __construct(
		private readonly Expander $expander,
		private readonly Closure $check_field,
		private readonly IdChecks $ids,
		private readonly string $prefix,
	) {}

	/** @return iterable<Finding>|null Null for a definition that is no reference, and no override of a field that one added. */
	public function check( mixed $definition ): ?iterable {
		$target = is_array( $definition ) ? OverrideMerger::late_target( $this->added, $definition ) : null;
		if ( null !== $target ) {
			return $this->changes( $this->added[ $target ], OverrideMerger::merge_field( $this->added[ $target ], $definition ) );
		}

		$reference = Reference::of( $definition );

		return null === $reference ? null : $this->reference( $reference );
	}

	/** @return iterable<Finding> */
	private function reference( Reference $reference ): iterable {
		$fields    = $this->expander->reference( $reference, $this->prefix, $this->ids->row_depth > 0 );
		$dead_ends = $this->expander->take_dead_ends();
		array_push( $this->added, ...$fields );

		yield from KeyChecks::check( $reference->written, ( $reference->is_block ? BlockField::KEYS : Reference::KEYS ) + KeyChecks::SHARED );
		yield from ConditionChecks::check( $reference->written['conditions'] ?? null );
		yield from ( new DeadEndChecks( $this->expander->sources, $this->expander->owner ) )->check( $reference, $dead_ends );

		if ( ! str_contains( $reference->pattern(), '{id}' ) ) {
			yield new Finding( 'invalid_field_key', __( '"idStructure" has no {id}, so it gives all fields the same id.', 'blockstudio' ), __( 'Write a pattern such as "side_{id}".', 'blockstudio' ), '/idStructure', Severity::Warning );
		}
		if ( array() !== $fields ) {
			yield from $this->overrides( $reference );
			yield from $this->in_place( $reference, $fields );
		}
	}

	/**
	 * @param list<array<mixed>> $fields
	 * @return iterable<Finding>
	 */
	private function in_place( Reference $reference, array $fields ): iterable {
		$has_own_file = $this->expander->sources->is_in_file( $reference );

		foreach ( $fields as $field ) {
			foreach ( ( $this->check_field )( $field, $this->ids, $this->prefix ) as $finding ) {
				if ( ! $has_own_file || in_array( $finding->code, self::OF_THE_PLACE, true ) ) {
					$is_about_id = str_ends_with( $finding->code, '_field_id' ) && 'missing_field_id' !== $finding->code;
					$fix         = $is_about_id ? __( 'Set an "idStructure" such as "side_{id}", or give the field another "id" under "overrides".', 'blockstudio' ) : $finding->fix;
					/* translators: 1: The name of a reusable field or a block. 2: A sentence. */
					$message = sprintf( __( 'From "%1$s": %2$s', 'blockstudio' ), $reference->label(), $finding->message );

					yield new Finding( $finding->code, $message, $fix, $reference->name_pointer(), $finding->severity );
				}
			}
		}
	}

	/** @return iterable<Finding> */
	private function overrides( Reference $reference ): iterable {
		$overrides = $reference->written['overrides'] ?? null;
		if ( ! is_array( $overrides ) ) {
			return;
		}

		$expander  = new Expander( $this->expander->sources, $reference->label() );
		$originals = iterator_to_array( self::by_id( $expander->fields( $expander->sources->written_fields( $reference ) ?? array() ), '' ) );

		foreach ( $overrides as $id => $changes ) {
			$original = $originals[ $id ] ?? null;
			$findings = match ( true ) {
				null === $original     => array( self::no_such_field( $reference, (string) $id, array_map( 'strval', array_keys( $originals ) ) ) ),
				! is_array( $changes ) => array( new Finding( 'invalid_field_override', __( 'This override is ignored.', 'blockstudio' ), __( 'Write the keys to replace, as in {"default": "Hello"}.', 'blockstudio' ), '', Severity::Warning ) ),
				default                => $this->changes( $original, array_replace( $original, $changes ) ),
			};

			foreach ( $findings as $finding ) {
				yield $finding->below( '/overrides' . Finding::pointer_to( $id ) );
			}
		}
	}

	/**
	 * @param array<mixed> $original
	 * @param array<mixed> $changed
	 * @return iterable<Finding> What is wrong only in the changed field.
	 */
	private function changes( array $original, array $changed ): iterable {
		$identity = static fn( Finding $finding ): string => "{$finding->code}:{$finding->pointer}:{$finding->message}";
		$known    = array_map( $identity, array( ...( $this->check_field )( $original, new IdChecks( array() ), '' ) ) );

		foreach ( ( $this->check_field )( $changed, new IdChecks( array() ), '' ) as $finding ) {
			if ( ! in_array( $identity( $finding ), $known, true ) ) {
				yield $finding;
			}
		}
	}

	/**
	 * @param array<mixed> $fields
	 * @return \Generator<string, array<mixed>> The fields that an override can name.
	 */
	private static function by_id( array $fields, string $prefix ): \Generator {
		foreach ( array_filter( $fields, 'is_array' ) as $field ) {
			$id = Normalizer::written_id( $field );
			if ( '' !== $id ) {
				yield $prefix . $id => $field;
			}
			foreach ( Lists::holds_rows( $field ) ? array() : Lists::children( $field ) as $children ) {
				yield from self::by_id( $children, Lists::prefix_inside( $field, $prefix ) );
			}
		}
	}

	/** @param list<string> $ids */
	private static function no_such_field( Reference $reference, string $id, array $ids ): Finding {
		return new Finding(
			'invalid_field_override',
			/* translators: 1: The name of a reusable field or a block. 2: A field id. */
			sprintf( __( '"%1$s" has no field "%2$s", so this override is ignored.', 'blockstudio' ), $reference->label(), $id ),
			/* translators: %s: A list of field ids. */
			DidYouMean::or_else( $id, $ids, sprintf( __( 'Use one of its own ids: %s.', 'blockstudio' ), implode( ', ', array_slice( $ids, 0, 20 ) ) ) ),
			'',
			Severity::Warning
		);
	}
}
