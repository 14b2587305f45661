<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options;

use Blockstudio\Fields\Items;
use Blockstudio\Fields\Options\Populate\Placeholders;
use Blockstudio\Fields\Options\Populate\Source;
use Blockstudio\Fields\Options\Populate\UrlSource;
use Blockstudio\Fields\Scope;

/**
 * A field whose value is one or several of its options. Labels are the current ones, except in a searched field.
 *
 * @internal
 * @phpstan-import-type Option from OptionList
 */
abstract class ChoiceField extends OptionField {
	protected const POPULATE = array( 'query', 'function', 'custom' );

	protected const IS_CLOSED = true;

	/** Whether a list comes in the order of the options, rather than as saved. */
	protected const KEEPS_OPTION_ORDER = false;

	/** A value that may be a populated option is kept without asking, and is its own label until it is resolved. */
	public function to_saved( mixed $written ): mixed {
		$options = null === $this->source() ? $this->options() : new OptionList( array( ...$this->options()->all(), ...OptionList::of_saved( $written )->all() ) );
		$pairs   = array_map( OptionList::pair( ... ), $options->chosen( Items::values( $written ) ) );

		return $this->is_multiple() ? $pairs : $pairs[0] ?? '';
	}

	abstract protected function is_multiple(): bool;

	protected function resolve( mixed $saved, Scope $scope ): mixed {
		$source = isset( $this->definition['populate'] ) ? $this->source() : null;
		if ( null !== $source ) {
			return $this->resolve_populated( $saved, $scope, $source );
		}
		if ( $this->is_multiple() ) {
			return array_map( $this->format( ... ), $this->chosen( $this->options(), Items::values( $saved ) ) );
		}

		// Nearly every saved value is one pair.
		$value  = is_array( $saved ) && is_scalar( $saved['value'] ?? null ) ? $saved['value'] : Items::values( $saved )[0] ?? '';
		$option = '' === $value ? null : $this->options()->find( $value );

		return null === $option ? null : $this->format( $option );
	}

	private function resolve_populated( mixed $saved, Scope $scope, Source $source ): mixed {
		$values  = array_slice( Items::values( $saved ), 0, $this->is_multiple() ? null : 1 );
		$unknown = array_values( array_filter( $values, fn( mixed $value ): bool => '' !== $value && null === $this->options()->find( $value ) ) );
		$found   = array() === $unknown ? array() : $source->find( $unknown, Placeholders::in_scope( $scope ), static::KEEPS_OPTION_ORDER );
		$found   = $source->is_searched() ? self::with_saved_labels( $found, OptionList::of_saved( $saved ) ) : $found;
		$written = $this->options()->all();
		$chosen  = $this->chosen( new OptionList( $source->comes_first() ? array( ...$found, ...$written ) : array( ...$written, ...$found ) ), $values );
		$items   = array_map( $source instanceof UrlSource ? OptionList::pair( ... ) : $this->format( ... ), $chosen );

		return $this->is_multiple() ? $items : $items[0] ?? null;
	}

	/**
	 * @param list<string|int|float|true> $values
	 * @return list<Option>
	 */
	private function chosen( OptionList $options, array $values ): array {
		$chosen = $options->chosen( $values );

		return static::KEEPS_OPTION_ORDER ? $options->in_order( $chosen ) : $chosen;
	}

	/** @param Option $option */
	private function format( array $option ): mixed {
		$value = is_object( $option['record'] ?? null ) ? $option['record'] : $option['value'];

		return match ( $this->definition['returnFormat'] ?? null ) {
			'label' => $option['label'],
			'both'  => array(
				'value' => $value,
				'label' => $option['label'],
			),
			default => $value,
		};
	}

	/**
	 * @param list<Option> $options
	 * @return list<Option>
	 */
	private static function with_saved_labels( array $options, OptionList $saved ): array {
		foreach ( $options as $index => $option ) {
			// A default or a plain value has no label but itself.
			$label = $saved->find( $option['value'] )['label'] ?? '';
			if ( '' !== $label && (string) $option['value'] !== $label ) {
				$options[ $index ]['label'] = $label;
			}
		}

		return $options;
	}
}
