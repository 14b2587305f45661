<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Checks;

use Blockstudio\Fields\Finding;
use Blockstudio\Project\Severity;

/**
 * Keeps the ids of one level, a block's own or a repeater's rows, and finds those that cannot be used.
 *
 * @internal
 */
final class IdChecks {
	/** @var array<true> */
	private array $seen = array();

	/** @param list<string> $reserved_ids */
	public function __construct( private readonly array $reserved_ids, public readonly int $row_depth = 0 ) {}

	/** @return iterable<Finding> */
	public function claim( string $prefix, string $written_id ): iterable {
		$id = $prefix . $written_id;

		if ( '' === $written_id ) {
			yield new Finding( 'missing_field_id', __( 'This field has no id, so it is skipped.', 'blockstudio' ), __( 'Add an "id": the name of its value in the template.', 'blockstudio' ) );
			return;
		}

		if ( in_array( $id, $this->reserved_ids, true ) ) {
			/* translators: %s: a field id. */
			$message = sprintf( __( 'The field "%s" is skipped, because the block has a WordPress attribute of that name.', 'blockstudio' ), $id );
			yield new Finding( 'reserved_field_id', $message, __( 'Give the field another id.', 'blockstudio' ), '/id' );
		} elseif ( isset( $this->seen[ $id ] ) ) {
			/* translators: %s: a field id. */
			$message = sprintf( __( 'Two fields have the id "%s". They share one value, and the later one resolves it.', 'blockstudio' ), $id );
			yield new Finding( 'duplicate_field_id', $message, __( 'Give one of them another id.', 'blockstudio' ), '/id', Severity::Warning );
		}

		$this->seen[ $id ] = true;
	}
}
