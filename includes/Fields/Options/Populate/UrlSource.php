<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options\Populate;

/**
 * Options that the author's browser fetches. The server never requests the URL, and takes saved choices as they are.
 *
 * @internal
 */
final class UrlSource extends Source {
	public function find( array $values, Placeholders $placeholders, bool $in_order ): array {
		return array_map(
			static fn( string|int|float $value ): array => array(
				'value' => $value,
				'label' => (string) $value,
			),
			array_values( array_filter( $values, static fn( mixed $value ): bool => true !== $value ) )
		);
	}

	public function offered( Placeholders $placeholders, string $search ): array {
		return array();
	}

	public function is_searched(): bool {
		return true;
	}

	public function url(): string {
		$arguments = $this->populate['arguments'] ?? null;

		return is_array( $arguments ) && is_string( $arguments['urlSearch'] ?? null ) ? $arguments['urlSearch'] : '';
	}

	public function for_editor(): array {
		return array(
			'url'       => $this->url(),
			'valuePath' => $this->member_name( 'value' ),
			'labelPath' => $this->member_name( 'label' ),
		) + parent::for_editor();
	}
}
