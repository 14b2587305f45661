<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options;

use Blockstudio\Fields\EditorKeys;

/**
 * The options of a choice field. Looking one up ignores the difference between `2` and `"2"`.
 *
 * @internal
 * @phpstan-type Option array{value: string|int|float, label: string, disabled?: mixed, innerBlocks?: mixed}
 */
final class OptionList {
	/** @var array<Option> */
	private array $by_value = array();

	public function __construct( mixed $written ) {
		foreach ( is_array( $written ) ? $written : array() as $item ) {
			$option = self::read( $item );
			if ( null !== $option ) {
				$this->by_value[ (string) $option['value'] ] ??= $option;
			}
		}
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
		return is_bool( $value ) ? null : $this->by_value[ (string) $value ] ?? null;
	}

	/** @return list<Option> */
	public function all(): array {
		return array_values( $this->by_value );
	}
}
