<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

/**
 * A normalized field. Each type is a subclass; this one hands values on as they are saved.
 *
 * A value has three shapes: *written* (a `default`, or data from PHP), *saved* (in the block comment)
 * and *template* (in `$a`). `to_saved()` and `resolve()` lead from one to the next. Both may be given any
 * JSON at all, since a field's type can change while old posts stay as they are.
 *
 * @internal
 * @phpstan-consistent-constructor
 */
class Field {
	/** Whether the field has an id, a saved value and a key in `$a`. */
	public const HOLDS_VALUE = true;

	/** Whether its `attributes` are the fields of rows, rather than of the list that it stands in. */
	public const HOLDS_ROWS = false;

	/**
	 * The type's own keys, each with the shapes that Checks\Shape knows. Null accepts any key.
	 *
	 * @var array<string, string>|null
	 */
	public const KEYS = null;

	/** The types that Blockstudio 7.3 saved in rows under their id written twice: `css` as `csscss`. */
	private const DOUBLED_IN_ROWS = array( 'classes', 'attributes' );

	private mixed $saved_default = null;

	/** @var list<string> Its ids under the former ids of the groups around it. */
	private array $ids_in_former_groups = array();

	/** @param array<mixed> $definition */
	public function __construct(
		public readonly string $id,
		public readonly array $definition,
		protected readonly Normalizer $place,
		private readonly mixed $written_default = null,
	) {}

	/**
	 * What is wrong in a definition, beyond the names and shapes of its keys.
	 *
	 * @param array<mixed> $definition
	 * @return iterable<Finding> With pointers relative to the definition.
	 */
	public static function check( array $definition ): iterable { // phpcs:ignore Generic.CodeAnalysis.UnusedFunctionParameter -- For subclasses.
		return array();
	}

	/**
	 * The fields whose values this one puts into the list that it stands in.
	 *
	 * @return list<Field>
	 */
	public function value_fields(): array {
		return array( $this );
	}

	/**
	 * Keys that are saved beside the value, and reach the template as they are.
	 *
	 * @return list<string>
	 */
	public function companion_keys(): array {
		return array();
	}

	/**
	 * The keys that are read while the proper one is missing or empty, and that the next edit drops.
	 * A type that once saved under other keys adds them by overriding this. The editor is told by `for_editor()`.
	 *
	 * @return list<string>
	 */
	public function former_ids(): array {
		$ids = $this->ids_in_former_groups;
		if ( isset( $this->definition['aliases'] ) ) {
			$ids = array( ...$this->aliases(), ...$ids );
		}
		if ( $this->place->row_depth > 0 && in_array( $this->definition['type'] ?? null, self::DOUBLED_IN_ROWS, true ) ) {
			$ids = array( $this->id . $this->id, ...$ids, ...array_map( static fn( string $id ): string => $id . $id, $ids ) );
		}

		return $ids;
	}

	/** Takes on the former ids of a group that it stands in. */
	public function follow_group( self $group ): void {
		$prefix = "{$group->id}_";
		foreach ( array( $this->id, ...$this->former_ids() ) as $id ) {
			foreach ( str_starts_with( $id, $prefix ) ? $group->former_ids() : array() as $former ) {
				$this->ids_in_former_groups[] = "{$former}_" . substr( $id, strlen( $prefix ) );
			}
		}
	}

	/** In saved shape. Null if there is none. */
	public function default_value(): mixed {
		if ( null === $this->written_default ) {
			return null;
		}

		return $this->saved_default ??= $this->to_saved( $this->written_default );
	}

	public function to_saved( mixed $written ): mixed {
		return $written;
	}

	/** The saved value or else the default, resolved. An empty one gives the fallback, or false. */
	public function template_value( Scope $scope ): mixed {
		if ( isset( $scope->disabled[ $this->id ] ) ) {
			return $this->fallback( $scope );
		}

		$saved = $scope->values[ $this->id ] ?? ( array_key_exists( $this->id, $scope->values ) ? null : $this->default_value() );

		return $this->resolve_filled( $saved, $scope ) ?? $this->fallback( $scope );
	}

	/**
	 * The `Field` of src/fields/types.ts.
	 *
	 * @return array<mixed>
	 */
	public function for_editor(): array {
		$former_ids = array_values( array_unique( $this->former_ids() ) );

		$field = array(
			'id'      => '' === $this->id ? null : $this->id,
			'default' => $this->default_value(),
			'aliases' => array() === $former_ids ? null : $former_ids,
		) + EditorKeys::clean( $this->definition );

		return array_filter( $field, static fn( mixed $value ): bool => null !== $value );
	}

	/**
	 * @param mixed $saved Neither empty nor false. It may be in written shape.
	 * @return mixed Null or an empty array if nothing is left of it.
	 */
	protected function resolve( mixed $saved, Scope $scope ): mixed { // phpcs:ignore Generic.CodeAnalysis.UnusedFunctionParameter -- For subclasses.
		return $saved;
	}

	/**
	 * In a group, an alias is first read with the group's prefix, and then as written, for a field that moved there.
	 *
	 * @return list<string>
	 */
	private function aliases(): array {
		$written = array_map( 'strval', array_filter( (array) $this->definition['aliases'], static fn( mixed $id ): bool => is_int( $id ) || ( is_string( $id ) && '' !== $id ) ) );
		$prefix  = substr( $this->id, 0, max( 0, strlen( $this->id ) - strlen( Normalizer::written_id( $this->definition ) ) ) );

		return array_values( array_unique( array( ...array_map( static fn( string $id ): string => $prefix . $id, array_values( $written ) ), ...array_values( $written ) ) ) );
	}

	private function resolve_filled( mixed $saved, Scope $scope ): mixed {
		if ( false === $saved ) {
			return false;
		}
		if ( null === $saved || '' === $saved || array() === $saved ) {
			return null;
		}

		$value = $this->resolve( $saved, $scope );

		return '' === $value || array() === $value ? null : $value;
	}

	private function fallback( Scope $scope ): mixed {
		if ( ! isset( $this->definition['fallback'] ) ) {
			return false;
		}

		return $this->resolve_filled( $this->to_saved( $this->definition['fallback'] ), $scope->with_all_enabled() ) ?? false;
	}
}
