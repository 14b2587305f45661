<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;
use Blockstudio\Fields\FieldSet;
use Blockstudio\Fields\Finding;
use Blockstudio\Fields\Scope;
use Blockstudio\Project\Severity;

/**
 * Rows of fields. `min` and `default` only give the starting rows: saved ones are never padded or cut.
 *
 * @internal
 */
final class RepeaterField extends Field {
	public const HOLDS_ROWS = true;

	public const KEYS = array(
		'attributes'    => 'list',
		'min'           => 'number',
		'max'           => 'number',
		'minimized'     => 'flag',
		'textButton'    => 'text',
		'textRemove'    => 'text|flag',
		'textMinimized' => 'text|object',
	);

	private const MOST_STARTING_ROWS = 1000;

	private ?FieldSet $row_fields = null;

	public static function check( array $definition ): iterable {
		if ( is_numeric( $definition['min'] ?? null ) && $definition['min'] > self::MOST_STARTING_ROWS ) {
			yield new Finding(
				'too_many_starting_rows',
				/* translators: %d: a number of rows. */
				sprintf( __( 'A repeater starts with at most %d rows.', 'blockstudio' ), self::MOST_STARTING_ROWS ),
				__( 'Lower "min".', 'blockstudio' ),
				'/min',
				Severity::Warning
			);
		}
	}

	public function row_fields(): FieldSet {
		return $this->row_fields ??= new FieldSet( $this->place->in_rows()->fields( $this->definition['attributes'] ?? null ) );
	}

	public function default_value(): mixed {
		$rows = parent::default_value();
		if ( null !== $rows && array() !== $rows ) {
			return $rows;
		}

		$min = $this->definition['min'] ?? null;
		$min = is_numeric( $min ) ? (int) min( max( (float) $min, 0 ), self::MOST_STARTING_ROWS ) : 0;

		return $min > 0 ? array_fill( 0, $min, $this->saved_row( array() ) ) : null;
	}

	/** @return list<array<mixed>> */
	public function to_saved( mixed $written ): array {
		return array_map( $this->saved_row( ... ), self::rows( $written ) );
	}

	public function for_editor(): array {
		return array( 'attributes' => $this->row_fields()->for_editor() ) + parent::for_editor();
	}

	/** @return list<array<mixed>> */
	protected function resolve( mixed $saved, Scope $scope ): array {
		$fields = $this->row_fields();
		$rows   = array();
		foreach ( self::rows( $saved ) as $row ) {
			$rows[] = $fields->resolve_in( $scope->in_row( $row ) ) + $row;
		}

		return $rows;
	}

	/**
	 * An entry that is no row counts as an empty one, so that paths like `rows[1].title` keep their meaning.
	 *
	 * @return list<array<mixed>>
	 */
	public static function rows( mixed $value ): array {
		$rows = array();
		foreach ( is_array( $value ) ? $value : array() as $key => $row ) {
			$is_row = is_array( $row ) || is_object( $row );
			if ( ! $is_row && is_string( $key ) ) {
				// A named member that is no row: the value is itself a lone row.
				return array( $value );
			}
			$rows[] = is_object( $row ) ? get_object_vars( $row ) : ( $is_row ? $row : array() );
		}

		return $rows;
	}

	/**
	 * @param array<mixed> $written
	 * @return array<mixed>
	 */
	private function saved_row( array $written ): array {
		$row = array();
		foreach ( $this->row_fields()->value_fields() as $field ) {
			$value             = $written[ $field->id ] ?? null;
			$row[ $field->id ] = match ( $value ) {
				null      => $field->default_value() ?? '',
				'', false => $value,
				default   => $field->to_saved( $value ),
			};
		}

		return $row + $written;
	}
}
