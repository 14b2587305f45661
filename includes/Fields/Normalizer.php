<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

use Blockstudio\Fields\Reuse\Blocks;
use Blockstudio\Fields\Reuse\Sources;
use Blockstudio\Project\Limit;
use Closure;

/**
 * Turns definitions into fields at one place of a field list: under some groups, inside some rows.
 *
 * What cannot work is left out without a word. The Checker says why.
 *
 * @internal
 */
final class Normalizer {
	/**
	 * @param list<string>              $reserved_ids
	 * @param (Closure(): Sources)|null $sources
	 */
	public function __construct(
		private readonly FieldTypes $types,
		private readonly array $reserved_ids,
		private readonly ?Closure $sources = null,
		private readonly string $prefix = '',
		public readonly int $row_depth = 0,
	) {}

	/** A definition's id as written, or `''`. */
	public static function written_id( mixed $definition ): string {
		$id = is_array( $definition ) ? $definition['id'] ?? '' : '';

		return is_string( $id ) || is_int( $id ) ? (string) $id : '';
	}

	/** @return list<Field> */
	public function fields( mixed $definitions ): array {
		$fields = array();
		foreach ( is_array( $definitions ) ? $definitions : array() as $definition ) {
			$field = is_array( $definition ) ? $this->field( $definition ) : null;
			if ( null !== $field ) {
				$fields[] = $field;
			}
		}

		return $fields;
	}

	/** The place inside a group, given the group's final id. */
	public function in_group( string $id ): self {
		return '' === $id ? $this : new self( $this->types, $this->reserved_ids, $this->sources, "{$id}_", $this->row_depth );
	}

	/** The place inside a repeater's rows, where ids start afresh. */
	public function in_rows(): self {
		return new self( $this->types, array(), $this->sources, '', $this->row_depth + 1 );
	}

	/** The blocks that a block field can render. */
	public function blocks(): ?Blocks {
		return null === $this->sources ? null : ( $this->sources )()->blocks;
	}

	/** @param array<mixed> $definition */
	private function field( array $definition ): ?Field {
		$type  = $definition['type'] ?? null;
		$class = is_string( $type ) ? $this->types->class_of( $type ) : null;
		if ( null === $class ) {
			return null;
		}

		$id = self::written_id( $definition );
		$id = '' === $id ? '' : $this->prefix . $id;
		if ( $class::HOLDS_VALUE && ( '' === $id || in_array( $id, $this->reserved_ids, true ) ) ) {
			return null;
		}
		if ( $class::HOLDS_ROWS && $this->row_depth > 0 && $this->row_depth >= Limit::RepeaterDepth->get() ) {
			return null;
		}

		return new $class( $id, $definition, $this, $definition['default'] ?? $this->types->default_of( $type ) );
	}
}
