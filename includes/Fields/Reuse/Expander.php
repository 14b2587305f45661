<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Reuse;

use Blockstudio\Fields\EditorKeys;
use Blockstudio\Fields\Lists;
use Blockstudio\Fields\Normalizer;
use Blockstudio\Fields\OverrideMerger;
use Blockstudio\Project\Limit;

/**
 * Replaces the references of one block with the fields that they stand for.
 *
 * A referenced list is first expanded as if it stood alone, and then moved to its place: overridden,
 * renamed, and put under the reference's conditions. So nested patterns apply from the inside out.
 *
 * @internal
 */
final class Expander {
	/** @var list<Reference> Those that are being expanded, outermost first. */
	private array $trail = array();

	/** @var list<DeadEnd> */
	private array $dead_ends = array();

	/** How many more fields and lists of rules the references may add. */
	private int $budget;

	/** @param string $owner The label of the block or reusable field whose list this is. */
	public function __construct( public readonly Sources $sources, public readonly string $owner ) {
		$this->budget = Limit::ExpandedFields->get();
	}

	/**
	 * @param array<mixed> $written
	 * @param string       $prefix  That of the groups around the list.
	 * @return list<array<mixed>>
	 */
	public function fields( array $written, string $prefix = '', bool $in_rows = false ): array {
		$fields = array();
		$this->spend( array() === $this->trail ? 0 : count( $written ) );

		foreach ( array_filter( $written, 'is_array' ) as $definition ) {
			$target = OverrideMerger::late_target( $fields, $definition );
			unset( $definition[ OverrideMerger::LATE ] );

			if ( null === $target ) {
				array_push( $fields, ...$this->definition( $definition, $prefix, $in_rows ) );
			} else {
				array_splice( $fields, $target, 1, $this->definition( OverrideMerger::merge_field( $fields[ $target ], $definition ), $prefix, $in_rows ) );
			}
		}

		return $fields;
	}

	/**
	 * One that passes the limit adds nothing at all, so that the block's other fields still work.
	 *
	 * @return list<array<mixed>>
	 */
	public function reference( Reference $reference, string $prefix, bool $in_rows ): array {
		if ( array() !== $this->trail ) {
			return $this->follow( $reference, $prefix, $in_rows );
		}

		$budget = $this->budget;
		try {
			return $this->follow( $reference, $prefix, $in_rows );
		} catch ( Runaway ) {
			$this->budget    = $budget;
			$this->trail     = array();
			$this->dead_ends = array( new DeadEnd( DeadEnd::RUNAWAY, $reference, array() ) );

			return array();
		}
	}

	/** @return list<DeadEnd> Those met since the last call. */
	public function take_dead_ends(): array {
		return array_splice( $this->dead_ends, 0 );
	}

	/**
	 * @param array<mixed> $definition
	 * @return list<array<mixed>>
	 */
	private function definition( array $definition, string $prefix, bool $in_rows ): array {
		$reference = Reference::of( $definition );
		if ( null !== $reference ) {
			return $this->reference( $reference, $prefix, $in_rows );
		}

		$expand = fn( array $children ): array => $this->fields( $children, Lists::prefix_inside( $definition, $prefix ), $in_rows || Lists::holds_rows( $definition ) );

		return array( Lists::map_children( $definition, $expand ) );
	}

	/** @return list<array<mixed>> */
	private function follow( Reference $reference, string $prefix, bool $in_rows ): array {
		$entered = array( $this->owner, ...array_map( static fn( Reference $outer ): string => $outer->label(), $this->trail ) );
		$written = $this->sources->written_fields( $reference );

		if ( null === $written || in_array( $reference->label(), $entered, true ) ) {
			$this->dead_ends[] = new DeadEnd( null === $written ? DeadEnd::UNKNOWN : DeadEnd::CYCLE, $reference, $this->trail );

			return array();
		}

		$this->trail[] = $reference;
		$fields        = self::overridden( $this->fields( $written, '', $in_rows ), $reference->overrides(), '' );
		// An override may bring references of its own.
		if ( array() !== $reference->overrides() && self::has_references( $fields ) ) {
			$fields = $this->fields( $fields, '', $in_rows );
		}
		array_pop( $this->trail );

		$renamer = new Renamer( $reference, $prefix );
		$fields  = $renamer->apply( $fields );
		$fields  = ( new Mentions( $renamer->ids(), $in_rows ) )->apply( $fields );
		$fields  = array_map( fn( array $field ): array => $this->under_conditions( $field, $reference ), $fields );

		return array( ...array_values( $fields ), ...self::own_fields( $reference, $renamer, $prefix ) );
	}

	/**
	 * Lays the overrides over the fields that they name. Their `id` is left to the Renamer.
	 *
	 * @param array<mixed>        $fields
	 * @param array<array<mixed>> $overrides
	 * @return array<mixed>
	 */
	private static function overridden( array $fields, array $overrides, string $prefix ): array {
		$override = static function ( array $field ) use ( $overrides, $prefix ): array {
			$id      = Normalizer::written_id( $field );
			$changes = array_diff_key( '' === $id ? array() : $overrides[ $prefix . $id ] ?? array(), array( 'id' => true ) );
			$field   = array_replace( $field, $changes );

			return Lists::holds_rows( $field )
				? $field
				: Lists::map_children( $field, static fn( array $children ): array => self::overridden( $children, $overrides, Lists::prefix_inside( $field, $prefix ) ) );
		};

		return array() === $overrides ? $fields : Lists::map( $fields, $override );
	}

	/** @param array<mixed> $fields */
	private static function has_references( array $fields ): bool {
		return array() !== array_filter( array_map( Reference::of( ... ), iterator_to_array( Lists::all( $fields ), false ) ) );
	}

	/**
	 * Both sets of conditions must hold, so each list of rules of the one is joined with each of the other.
	 *
	 * @param array<mixed> $field
	 * @return array<mixed>
	 */
	private function under_conditions( array $field, Reference $reference ): array {
		$outer = EditorKeys::conditions( $reference->written['conditions'] ?? null );
		if ( null === $outer ) {
			return $field;
		}

		$own = EditorKeys::conditions( $field['conditions'] ?? null ) ?? array( array() );
		$this->spend( count( $outer ) * count( $own ) - 1 );

		$field['conditions'] = array();
		foreach ( $outer as $outer_rules ) {
			foreach ( $own as $own_rules ) {
				$field['conditions'][] = array( ...$outer_rules, ...$own_rules );
			}
		}

		return $field;
	}

	/**
	 * What a block field adds besides the block's fields. It comes last, when those are resolved.
	 *
	 * @return list<array<mixed>>
	 */
	private static function own_fields( Reference $reference, Renamer $renamer, string $prefix ): array {
		$id = Normalizer::written_id( $reference->written );
		if ( ! $reference->is_block || '' === $id ) {
			return array();
		}

		return array(
			array(
				'id'      => "{$id}_block",
				'type'    => 'text',
				'hidden'  => true,
				'default' => $reference->name,
			),
			array( Link::KEY => new Link( $reference->name, $renamer->ids(), "{$prefix}{$id}_block", $prefix . $renamer->pattern_prefix() ) )
				+ array_intersect_key( $reference->written, array_flip( array( 'id', 'key', 'type', 'block', 'returnFormat' ) ) ),
		);
	}

	/** @throws Runaway If the budget is used up. */
	private function spend( int $amount ): void {
		$this->budget -= $amount;
		if ( $this->budget < 0 ) {
			throw new Runaway();
		}
	}
}
