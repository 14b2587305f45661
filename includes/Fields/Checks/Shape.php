<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Checks;

/**
 * What a key may hold: `text`, `number`, `flag`, `list`, `object`, `any` or `=word`, several joined by `|`.
 *
 * @internal
 */
final class Shape {
	/** @var list<string> */
	private readonly array $choices;

	public function __construct( string $notation ) {
		$this->choices = explode( '|', $notation );
	}

	public function accepts( mixed $value ): bool {
		return array() !== array_filter( $this->choices, static fn( string $choice ): bool => self::is( $choice, $value ) );
	}

	public function describe(): string {
		/* translators: between the things that a key may hold. */
		return implode( __( ' or ', 'blockstudio' ), array_map( self::name( ... ), $this->choices ) );
	}

	private static function is( string $choice, mixed $value ): bool {
		return match ( $choice ) {
			'any'    => true,
			'text'   => is_string( $value ) || is_numeric( $value ),
			'number' => is_numeric( $value ),
			'flag'   => in_array( $value, array( true, false, 0, 1 ), true ),
			'list'   => is_array( $value ) && array_is_list( $value ),
			'object' => array() === $value || ( is_array( $value ) && ! array_is_list( $value ) ),
			default  => substr( $choice, 1 ) === $value,
		};
	}

	private static function name( string $choice ): string {
		return match ( $choice ) {
			'text'   => __( 'a text', 'blockstudio' ),
			'number' => __( 'a number', 'blockstudio' ),
			'flag'   => __( 'true or false', 'blockstudio' ),
			'list'   => __( 'a list', 'blockstudio' ),
			'object' => __( 'an object', 'blockstudio' ),
			default  => '"' . substr( $choice, 1 ) . '"',
		};
	}
}
