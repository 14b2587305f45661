<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Reuse;

/**
 * The reusable fields by name. A file's fields load when they are asked for, unless the site filters them all.
 *
 * @internal
 */
final class Library {
	/** @var array<FieldFile|array<mixed>>|null A file, or a definition that the filter added or changed. */
	private ?array $entries = null;

	private int $instance_count = 0;

	public function __construct( public readonly ?FieldFiles $files = null ) {}

	/** @return list<string> */
	public function names(): array {
		return array_map( 'strval', array_keys( $this->entries() ) );
	}

	/** @return array<mixed>|null Null for an unknown name. */
	public function written_fields( string $name ): ?array {
		$entry = $this->entries()[ $name ] ?? null;

		return ( $entry instanceof FieldFile ? $entry->json() : $entry )['attributes'] ?? null;
	}

	public function is_in_file( string $name ): bool {
		return ( $this->entries()[ $name ] ?? null ) instanceof FieldFile;
	}

	/** @return array<FieldFile|array<mixed>> */
	private function entries(): array {
		$instance_count = $this->files?->instance_count() ?? 0;

		if ( null === $this->entries || $instance_count !== $this->instance_count ) {
			$files                = array_column( $this->files?->all() ?? array(), null, 'name' );
			$this->instance_count = $instance_count;
			// Set first, since a callback may read a block's fields and so come back here.
			$this->entries = $files;
			$this->entries = has_filter( 'blockstudio/fields' ) ? self::filtered( $files ) : $files;
		}

		return $this->entries;
	}

	/**
	 * @param array<FieldFile> $files
	 * @return array<FieldFile|array<mixed>>
	 */
	private static function filtered( array $files ): array {
		$written = array_map( static fn( FieldFile $file ): array => $file->json(), $files );

		/**
		 * Filters the reusable fields, as in `fn( $fields ) => $fields + [ 'credit' => [ 'attributes' => [ … ] ] ]`.
		 *
		 * @param array $fields Name => what a `field.json` holds.
		 */
		$filtered = apply_filters( 'blockstudio/fields', $written );
		$entries  = array();

		foreach ( is_array( $filtered ) ? $filtered : $written as $name => $definition ) {
			if ( is_array( $definition ) && is_array( $definition['attributes'] ?? null ) ) {
				$entries[ $name ] = ( $written[ $name ] ?? null ) === $definition ? $files[ $name ] : $definition;
			}
		}

		return $entries;
	}
}
