<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options;

use Blockstudio\Fields\Field;
use Blockstudio\Fields\Items;
use Blockstudio\Fields\Scope;

/**
 * A field whose value is one or several of its options. Only values are read: labels are always the current ones.
 *
 * @internal
 * @phpstan-import-type Option from OptionList
 */
abstract class ChoiceField extends Field {
	private ?OptionList $options = null;

	public static function check( array $definition ): iterable {
		return OptionChecks::check( $definition );
	}

	public function options(): OptionList {
		return $this->options ??= new OptionList( $this->definition['options'] ?? null );
	}

	public function to_saved( mixed $written ): mixed {
		$pairs = array_map( self::pair( ... ), $this->chosen( $written ) );

		return $this->is_multiple() ? $pairs : $pairs[0] ?? '';
	}

	public function for_editor(): array {
		return array( 'options' => $this->options()->all() ) + parent::for_editor();
	}

	abstract protected function is_multiple(): bool;

	protected function resolve( mixed $saved, Scope $scope ): mixed {
		if ( $this->is_multiple() ) {
			return array_map( $this->format( ... ), $this->chosen( $saved ) );
		}

		// Nearly every saved value is one pair.
		$value  = is_array( $saved ) && is_scalar( $saved['value'] ?? null ) ? $saved['value'] : Items::values( $saved )[0] ?? '';
		$option = '' === $value ? null : $this->options()->find( $value );

		return null === $option ? null : $this->format( $option );
	}

	/**
	 * The chosen options that still exist, in saved order.
	 *
	 * @return list<Option>
	 */
	protected function chosen( mixed $saved ): array {
		$chosen = array();
		foreach ( Items::values( $saved ) as $value ) {
			$option = '' === $value ? null : $this->options()->find( $value );
			if ( null !== $option ) {
				$chosen[ (string) $option['value'] ] = $option;
			}
		}

		return array_values( $chosen );
	}

	/** @param Option $option */
	protected function format( array $option ): mixed {
		return match ( $this->definition['returnFormat'] ?? null ) {
			'label' => $option['label'],
			'both'  => self::pair( $option ),
			default => $option['value'],
		};
	}

	/**
	 * @param Option $option
	 * @return array{value: string|int|float, label: string}
	 */
	private static function pair( array $option ): array {
		return array(
			'value' => $option['value'],
			'label' => $option['label'],
		);
	}
}
