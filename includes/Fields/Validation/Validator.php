<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Validation;

use Blockstudio\Fields\Conditions;
use Blockstudio\Fields\FieldSet;
use Blockstudio\Fields\Scope;
use Blockstudio\Fields\Types\RepeaterField;

/**
 * Finds the values that break their field's rules, as src/fields/validation/findings.ts does.
 * It walks the very fields that the editor gets, so that both pass over the same ones.
 *
 * @internal
 * @phpstan-import-type Rule from Rules
 * @phpstan-type Violation array{code: string, path: string, source: string, message: string, value: mixed, expected: mixed}
 */
final class Validator {
	private readonly Scope $main;

	/**
	 * @param array<mixed> $values   What is saved in `blockstudio.attributes`.
	 * @param array<mixed> $disabled What is saved in `blockstudio.disabled`.
	 */
	public function __construct( private readonly FieldSet $fields, private readonly Conditions $conditions, array $values, array $disabled ) {
		$disabled   = array_filter( $disabled, static fn( mixed $id ): bool => is_string( $id ) || is_int( $id ) );
		$this->main = $fields->renamed( new Scope( $values, array_fill_keys( $disabled, true ), array(), false ) );
	}

	/** @return list<Violation> At most one for each value, in the order of the controls. */
	public function findings(): array {
		return iterator_to_array( $this->walk( Rules::add_to( $this->fields->for_editor() ), $this->fields, $this->main, '' ), false );
	}

	/**
	 * @param array<mixed> $shown Fields or tabs in the editor's form.
	 * @param FieldSet     $level The block's own fields, or a row's.
	 * @return \Generator<Violation>
	 */
	private function walk( array $shown, FieldSet $level, Scope $scope, string $prefix ): \Generator {
		$read = fn( string $id, bool $is_main ): mixed => $is_main ? self::value( $this->fields, $this->main, $id ) : self::value( $level, $scope, $id );

		foreach ( $shown as $field ) {
			if ( ! empty( $field['hidden'] ) || ! $this->conditions->hold( $field['conditions'] ?? null, $read ) ) {
				continue;
			}

			if ( in_array( $field['type'] ?? 'group', array( 'group', 'tabs' ), true ) ) {
				yield from $this->walk( $field['tabs'] ?? $field['attributes'] ?? array(), $level, $scope, $prefix );
			} elseif ( isset( $field['id'] ) && ! isset( $scope->disabled[ $field['id'] ] ) ) {
				yield from $this->field( $field, $level, $scope, $prefix . $field['id'] );
			}
		}
	}

	/**
	 * @param array<mixed> $field
	 * @return \Generator<Violation>
	 */
	private function field( array $field, FieldSet $level, Scope $scope, string $path ): \Generator {
		$value = self::value( $level, $scope, $field['id'] );
		$rule  = isset( $field['validation'] ) ? self::broken_rule( Measure::from( $field['validation']['measure'] ), $field['validation']['rules'], $value ) : null;
		if ( null !== $rule ) {
			yield array(
				'code'     => $rule['code'],
				'path'     => $path,
				'source'   => 'field',
				'message'  => $rule['message'],
				'value'    => $value,
				'expected' => $rule['expected'],
			);
		}

		$repeater = $level->field( $field['id'] );
		if ( $repeater instanceof RepeaterField ) {
			$row_fields = $repeater->row_fields();
			foreach ( RepeaterField::rows( $value ) as $index => $row ) {
				yield from $this->walk( $field['attributes'] ?? array(), $row_fields, $row_fields->renamed( $scope->in_row( $row ) ), "{$path}[$index]." );
			}
		}
	}

	private static function value( FieldSet $level, Scope $scope, string $id ): mixed {
		return array_key_exists( $id, $scope->values ) ? $scope->values[ $id ] : $level->field( $id )?->default_value() ?? '';
	}

	/**
	 * @param list<Rule> $rules
	 * @return Rule|null
	 */
	private static function broken_rule( Measure $measure, array $rules, mixed $value ): ?array {
		$texts = $measure->texts( $value );
		// An optional field may stay empty. A repeater's `min` holds all the same, as its controls have it.
		$is_limited = array() !== $texts || Measure::Rows === $measure;

		foreach ( $rules as $rule ) {
			$is_broken = match ( $rule['code'] ) {
				'required' => array() === $texts,
				'min'      => $is_limited && $measure->compare( $value, $texts, $rule['expected'] ) < 0,
				'max'      => $is_limited && $measure->compare( $value, $texts, $rule['expected'] ) > 0,
				default    => array() !== array_filter( $texts, static fn( string $text ): bool => ! Pattern::matches( $rule['source'] ?? '', $text ) ),
			};
			if ( $is_broken ) {
				return $rule;
			}
		}

		return null;
	}
}
