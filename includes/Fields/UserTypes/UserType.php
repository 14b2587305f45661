<?php

declare(strict_types=1);

namespace Blockstudio\Fields\UserTypes;

/**
 * A field type that a theme or plugin registered.
 *
 * @internal
 */
final class UserType {
	private const NAME = '~^(?!custom/|blockstudio/)[a-z][a-z0-9]*(?:-[a-z0-9]+)*/[a-z0-9]+(?:-[a-z0-9]+)*$~D';

	private const DATA_TYPES = array( 'string', 'number', 'boolean', 'object', 'array' );

	/**
	 * @param list<string> $data_types Empty for any.
	 * @param array<mixed> $definition As given, with the keys that other features read.
	 */
	private function __construct( public readonly array $data_types, public readonly array $definition ) {}

	/** Null if the name or the definition is not valid. */
	public static function of( mixed $name, mixed $definition ): ?self {
		if ( ! is_string( $name ) || 1 !== preg_match( self::NAME, $name ) || ! is_array( $definition ) ) {
			return null;
		}

		$written = (array) ( $definition['attribute'] ?? array() );
		$known   = array_values( array_filter( $written, static fn( mixed $type ): bool => in_array( $type, self::DATA_TYPES, true ) ) );

		return count( $known ) === count( $written ) ? new self( $known, $definition ) : null;
	}

	public function holds_value(): bool {
		return (bool) ( $this->definition['produces_attribute'] ?? true );
	}

	/**
	 * @param 'editor_script'|'editor_style' $key
	 * @return list<non-empty-string>
	 */
	public function handles( string $key ): array {
		return array_values( array_filter( (array) ( $this->definition[ $key ] ?? array() ), static fn( mixed $handle ): bool => is_string( $handle ) && '' !== $handle ) );
	}
}
