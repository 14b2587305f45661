<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options\Populate;

use Blockstudio\Fields\Scope;
use Closure;

/**
 * Fills `{attributes.PATH}` with a block's saved values. Those come from a browser or from post content,
 * so each is reduced to a scalar or a flat list of scalars: none can bring keys of its own into a query.
 *
 * @internal
 * @phpstan-type Plain scalar|list<scalar>
 */
final class Placeholders {
	private const PATTERN = '\{attributes\.([^{}\s]+)\}';

	/** @param Closure(string): mixed $read Gives the value at a dotted path. */
	private function __construct( private readonly Closure $read ) {}

	/** @param array<mixed> $by_path */
	public static function given( array $by_path ): self {
		return new self( static fn( string $path ): mixed => $by_path[ $path ] ?? null );
	}

	public static function in_scope( Scope $scope ): self {
		return new self( static fn( string $path ): mixed => self::saved_at( $scope->main ?? $scope, explode( '.', $path ) ) );
	}

	/** @return list<string> The paths that are named anywhere in the value. */
	public static function paths( mixed $written ): array {
		if ( is_array( $written ) ) {
			return array_values( array_unique( array_merge( ...array_map( self::paths( ... ), array_values( $written ) ) ) ) );
		}

		return is_string( $written ) && preg_match_all( '~' . self::PATTERN . '~', $written, $matches ) ? array_values( array_unique( $matches[1] ) ) : array();
	}

	public static function occur_in( mixed $written ): bool {
		return array() !== self::paths( $written );
	}

	/** A text that is one placeholder takes the value's type. In a longer text, a list is joined by commas. */
	public function fill( mixed $written ): mixed {
		if ( is_array( $written ) ) {
			return array_map( $this->fill( ... ), $written );
		}
		if ( ! is_string( $written ) ) {
			return $written;
		}
		if ( preg_match( '~^' . self::PATTERN . '$~D', $written, $found ) ) {
			return $this->value( $found[1] );
		}

		return preg_replace_callback( '~' . self::PATTERN . '~', fn( array $found ): string => implode( ',', (array) $this->value( $found[1] ) ), $written );
	}

	/** @return Plain */
	private function value( string $path ): mixed {
		$value = ( $this->read )( $path );
		if ( ! is_array( $value ) || ! array_is_list( $value ) ) {
			return self::scalar( $value );
		}

		$items = array_values( array_filter( array_map( self::scalar( ... ), $value ), static fn( mixed $item ): bool => '' !== $item && false !== $item ) );

		return array() === $items ? '' : $items;
	}

	/** A choice stands for its value. */
	private static function scalar( mixed $value ): string|int|float|bool {
		$value = is_array( $value ) ? $value['value'] ?? '' : $value;

		return is_scalar( $value ) ? $value : '';
	}

	/** @param non-empty-list<string> $steps */
	private static function saved_at( Scope $scope, array $steps ): mixed {
		$id    = array_shift( $steps );
		$value = array_key_exists( $id, $scope->values ) ? $scope->values[ $id ] : $scope->fields?->field( $id )?->default_value();

		foreach ( $steps as $step ) {
			// A choice may be written as its plain value.
			$value = is_array( $value ) ? $value[ $step ] ?? null : ( 'value' === $step ? $value : null );
		}

		return $value;
	}
}
