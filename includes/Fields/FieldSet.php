<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

use Blockstudio\Fields\Types\BlockField;
use Blockstudio\Fields\Types\CodeField;
use Blockstudio\Fields\Types\FilesField;
use Blockstudio\Fields\Types\RepeaterField;

/**
 * The normalized fields of a block, or of a repeater's rows. Build it once per type, and resolve it per render.
 *
 * @internal
 */
final class FieldSet {
	/** @var array<Field> The fields that hold values, by id, with groups and tabs flattened. */
	private array $by_id = array();

	/** @var list<string> */
	private array $companion_keys = array();

	private ?Renames $renames = null;

	/** @var list<Field>|null */
	private ?array $code_fields = null;

	/** @param list<Field> $fields */
	public function __construct( private readonly array $fields ) {
		$former_ids = array();
		foreach ( $fields as $field ) {
			foreach ( $field->value_fields() as $value_field ) {
				$this->by_id[ $value_field->id ] = $value_field;
				array_push( $this->companion_keys, ...$value_field->companion_keys() );
				$former_ids[ $value_field->id ] = $value_field->former_ids();
			}
		}

		$former_ids = array_filter( $former_ids );
		if ( array() !== $former_ids ) {
			$this->renames = new Renames( $former_ids, $this->ids() );
		}
	}

	/** @return list<string> */
	public function ids(): array {
		return array_column( $this->by_id, 'id' );
	}

	public function field( string $id ): ?Field {
		return $this->by_id[ $id ] ?? null;
	}

	/** @return list<Field> */
	public function value_fields(): array {
		return array_values( $this->by_id );
	}

	/** @return list<Field> The code fields, and the repeaters that have some. */
	public function code_fields(): array {
		return $this->code_fields ??= array_values(
			array_filter( $this->by_id, static fn( Field $field ): bool => $field instanceof CodeField || ( $field instanceof RepeaterField && $field->row_fields()->code_fields() ) )
		);
	}

	/** @return list<array<mixed>> */
	public function for_editor(): array {
		return array_map( static fn( Field $field ): array => $field->for_editor(), $this->fields );
	}

	/**
	 * Gives a template's `$a`.
	 *
	 * @param array<mixed> $saved    What is saved in `blockstudio.attributes`.
	 * @param array<mixed> $disabled What is saved in `blockstudio.disabled`.
	 * @param array<mixed> $b        The template's `$b`.
	 * @return array<mixed>
	 */
	public function resolve( array $saved, array $disabled, array $b ): array {
		$is_filtered = has_filter( 'blockstudio/blocks/attributes/render' );
		if ( array() === $disabled ) {
			return $this->resolve_in( new Scope( $saved, array(), $b, $is_filtered, null, $this ) );
		}

		$disabled = array_values( array_filter( $disabled, static fn( mixed $id ): bool => is_string( $id ) || is_int( $id ) ) );
		$scope    = new Scope( $saved, array_fill_keys( $disabled, true ), $b, $is_filtered, null, $this );
		$values   = $this->resolve_in( $scope );
		$disabled = null === $this->renames ? $disabled : array_map( 'strval', array_keys( $this->renamed( $scope )->disabled ) );

		return array() === $disabled ? $values : $values + array( '_disabled' => $disabled );
	}

	/** The scope with what was saved under former ids moved to today's. */
	public function renamed( Scope $scope ): Scope {
		return $this->renames?->apply( $scope ) ?? $scope;
	}

	/** @return array<mixed> */
	public function resolve_in( Scope $scope ): array {
		$scope  = $this->renames?->apply( $scope ) ?? $scope;
		$values = array();
		foreach ( $this->by_id as $id => $field ) {
			$values[ $id ] = $field instanceof BlockField ? $field->compose( $this, $values, $scope ) : $field->template_value( $scope );

			if ( $scope->is_filtered ) {
				/**
				 * Filters a value on its way to the template. The values of a row pass before their repeater's.
				 *
				 * @param mixed  $value The resolved value; false if it is empty.
				 * @param string $id    The field's id.
				 * @param array  $block The template's `$b`.
				 */
				$values[ $id ] = apply_filters( 'blockstudio/blocks/attributes/render', $values[ $id ], $field->id, $scope->block );
			}
		}

		foreach ( $this->companion_keys as $key ) {
			if ( isset( $scope->values[ $key ] ) ) {
				$values[ $key ] ??= $scope->values[ $key ];
			}
		}

		return $values;
	}

	/** The template value that stands for some sample images in a block's `example`. */
	public function sample( string $id, int $amount ): mixed {
		$field = $this->field( $id );
		if ( ! $field instanceof FilesField ) {
			$field = new FilesField( $id, array( 'multiple' => $amount > 1 ), new Normalizer( new FieldTypes(), array() ) );
		}

		return $field->sample( $amount );
	}
}
