<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Checks;

use Blockstudio\Fields\Finding;
use Blockstudio\Fields\Reuse\DeadEnd;
use Blockstudio\Fields\Reuse\Reference;
use Blockstudio\Fields\Reuse\Sources;
use Blockstudio\Project\Limit;
use Blockstudio\Project\Suggestion;

/**
 * Says why a reference, or one that it leads to, adds nothing.
 *
 * @internal
 */
final class DeadEndChecks {
	/** @param string $owner The label of the block or reusable field that is being checked. */
	public function __construct( private readonly Sources $sources, private readonly string $owner ) {}

	/**
	 * @param list<DeadEnd> $dead_ends
	 * @return list<Finding> One for each cause and name.
	 */
	public function check( Reference $reference, array $dead_ends ): array {
		$findings = array();
		foreach ( array_filter( $dead_ends, $this->shows_here( ... ) ) as $dead_end ) {
			$findings[ "{$dead_end->cause}:{$dead_end->reference->label()}" ] ??= match ( $dead_end->cause ) {
				DeadEnd::UNKNOWN => $this->unknown( $dead_end->reference ),
				DeadEnd::CYCLE   => $this->cycle( $dead_end ),
				DeadEnd::RUNAWAY => self::runaway( $reference ),
			};
		}

		return array_map( static fn( Finding $finding ): Finding => $finding->below( $reference->name_pointer() ), array_values( $findings ) );
	}

	/** The others show in the file that they are written in. */
	private function shows_here( DeadEnd $dead_end ): bool {
		$holder = array_slice( $dead_end->trail, -1 )[0] ?? null;

		return null === $holder || ! $this->sources->is_in_file( $holder ) || $dead_end->reference->label() === $this->owner;
	}

	private function unknown( Reference $reference ): Finding {
		if ( $reference->is_block ) {
			return new Finding(
				'unknown_block',
				/* translators: %s: A block name. */
				sprintf( __( 'There is no block or component "%s", so this field adds nothing.', 'blockstudio' ), $reference->name ),
				DidYouMean::or_else( $reference->name, $this->sources->blocks?->names() ?? array(), __( 'Set "block" to the name of a Blockstudio block or component.', 'blockstudio' ) )
			);
		}

		// Without the prefix, which would make all short names look alike.
		$nearest = Suggestion::nearest( $reference->name, $this->sources->library->names() );

		return new Finding(
			'unknown_reusable_field',
			/* translators: %s: A field type. */
			sprintf( __( 'There is no reusable field "%s", so it adds nothing.', 'blockstudio' ), $reference->label() ),
			null === $nearest
				/* translators: %s: The name of a reusable field. */
				? sprintf( __( 'Add a field.json with "name": "%s" under fields/ in your folder of blocks.', 'blockstudio' ), $reference->name )
				/* translators: %s: a valid name. */
				: sprintf( __( 'Did you mean "%s"?', 'blockstudio' ), Reference::CUSTOM . $nearest )
		);
	}

	private function cycle( DeadEnd $dead_end ): Finding {
		$labels = array( $this->owner, ...array_map( static fn( Reference $step ): string => $step->label(), array( ...$dead_end->trail, $dead_end->reference ) ) );
		$circle = array_slice( $labels, (int) array_search( $dead_end->reference->label(), $labels, true ) );

		return new Finding(
			'field_cycle',
			/* translators: %s: Names, joined by arrows. */
			sprintf( __( 'These use each other in a circle: %s. The last step adds nothing.', 'blockstudio' ), implode( ' → ', $circle ) ),
			__( 'Remove one of the references.', 'blockstudio' )
		);
	}

	private static function runaway( Reference $reference ): Finding {
		$limit = Limit::ExpandedFields;

		return new Finding(
			'too_many_fields',
			/* translators: 1: The name of a reusable field or a block. 2: A number. */
			sprintf( __( 'With "%1$s", references would add more than %2$d fields and lists of conditions, so it adds nothing.', 'blockstudio' ), $reference->label(), $limit->get() ),
			/* translators: %s: the name of a filter. */
			sprintf( __( 'Nest fewer reusable fields, or raise the limit with the filter %s.', 'blockstudio' ), $limit->filter() )
		);
	}
}
