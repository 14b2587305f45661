<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options;

use Blockstudio\Fields\EditorKeys;

/**
 * The options of a choice field. Looking one up ignores the difference between `2` and `"2"`.
 *
 * @internal
 * @phpstan-type Option array{value: string|int|float, label: string, disabled?: mixed, innerBlocks?: mixed, formerValue?: mixed, record?: mixed}
 */
final class OptionList {
	/** @var array<Option> */
	private array $by_value = array();

	/** @var array<Option> By the value under which older content may have saved them. */
	private array $by_former_value = array();

	public function __construct( mixed $written ) {
		foreach ( is_array( $written ) ? $written : array() as $item ) {
			$option = self::read( $item );
			if ( null !== $option ) {
				$this->by_value[ (string) $option['value'] ] ??= $option;
			}
			if ( isset( $option['formerValue'] ) && is_scalar( $option['formerValue'] ) ) {
				$this->by_former_value[ (string) $option['formerValue'] ] ??= $option;
			}
		}
	}

	/** The items of a saved value as pairs, with the labels that were saved. A lone item counts as a list of one. */
	public static function of_saved( mixed $saved ): self {
		$items = is_array( $saved ) && is_int( array_key_first( $saved ) ) ? $saved : array( $saved );
		$items = array_filter( array_map( self::read( ... ), $items ), static fn( ?array $item ): bool => null !== $item && '' !== $item['value'] );

		return new self( array_map( self::pair( ... ), $items ) );
	}

	/**
	 * @param Option $option
	 * @return array{value: string|int|float, label: string}
	 */
	public static function pair( array $option ): array {
		return array(
			'value' => $option['value'],
			'label' => $option['label'],
		);
	}

	/** @return Option|null Null unless the item is a bare value or has one. */
	public static function read( mixed $item ): ?array {
		$option = is_array( $item ) ? $item : array( 'value' => $item );
		$value  = $option['value'] ?? null;
		if ( ! is_string( $value ) && ! is_int( $value ) && ! is_float( $value ) ) {
			return null;
		}

		$label = $option['label'] ?? $value;

		return array(
			'value' => $value,
			'label' => is_string( $label ) ? $label : EditorKeys::text( $label ) ?? (string) $value,
		) + $option;
	}

	/** @return Option|null */
	public function find( string|int|float|bool $value ): ?array {
		return is_bool( $value ) ? null : $this->by_value[ (string) $value ] ?? $this->by_former_value[ (string) $value ] ?? null;
	}

	/**
	 * The options for those of the values that have one, each once, in the order of the values.
	 *
	 * @param list<string|int|float|true> $values
	 * @return list<Option>
	 */
	public function chosen( array $values ): array {
		$chosen = array();
		foreach ( $values as $value ) {
			$option = '' === $value ? null : $this->find( $value );
			if ( null !== $option ) {
				$chosen[ (string) $option['value'] ] = $option;
			}
		}

		return array_values( $chosen );
	}

	/**
	 * @param list<Option> $some
	 * @return list<Option> The same, in the order of this list.
	 */
	public function in_order( array $some ): array {
		return array_values( array_intersect_key( $this->by_value, array_flip( array_map( 'strval', array_column( $some, 'value' ) ) ) ) );
	}

	/** @return list<Option> */
	public function all(): array {
		return array_values( $this->by_value );
	}
}
