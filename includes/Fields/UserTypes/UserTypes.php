<?php

declare(strict_types=1);

namespace Blockstudio\Fields\UserTypes;

/**
 * The field types that themes and plugins add, by function or by filter.
 *
 * @internal
 */
final class UserTypes {
	/** @var array<string, array<mixed>> */
	private array $registered = array();

	/** @return bool False if the name or the definition is not valid, or the name is taken. */
	public function register( mixed $name, mixed $definition ): bool {
		$type = UserType::of( $name, $definition );
		if ( null === $type || isset( $this->registered[ $name ] ) ) {
			return false;
		}

		$this->registered[ (string) $name ] = $type->definition;

		return true;
	}

	/** @return bool Whether it was registered. */
	public function unregister( string $name ): bool {
		$was_registered = isset( $this->registered[ $name ] );
		unset( $this->registered[ $name ] );

		return $was_registered;
	}

	public function get( string $name ): ?UserType {
		return UserType::of( $name, $this->definitions()[ $name ] ?? null );
	}

	/** @return list<string> */
	public function names(): array {
		$valid = array_filter( $this->definitions(), static fn( mixed $definition, mixed $name ): bool => null !== UserType::of( $name, $definition ), ARRAY_FILTER_USE_BOTH );

		return array_map( 'strval', array_keys( $valid ) );
	}

	/** @return array<mixed> */
	private function definitions(): array {
		/**
		 * Filters the site's own field types, as in `fn( $types ) => $types + [ 'acme/rating' => [ 'attribute' => 'number' ] ]`.
		 *
		 * @param array $types Name => what `bs_register_field_type()` takes. Entries that are not valid are ignored.
		 */
		$filtered = apply_filters( 'blockstudio/field_types', $this->registered );

		return is_array( $filtered ) ? $filtered : $this->registered;
	}
}
