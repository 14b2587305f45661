<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

/**
 * Puts the keys that all field types share into the shapes that the editor relies on.
 *
 * @internal
 */
final class EditorKeys {
	private const TRANSLATED = array( 'label', 'help' );
	private const TEXTS      = array( 'key', 'label', 'help', 'description', 'title' );

	/**
	 * @param array<mixed> $definition
	 * @return array<mixed> Keys of the wrong shape are null.
	 */
	public static function clean( array $definition ): array {
		foreach ( self::TEXTS as $key ) {
			$definition[ $key ] = self::text( $definition[ $key ] ?? null );
		}
		foreach ( self::TRANSLATED as $key ) {
			// phpcs:ignore WordPress.WP.I18n -- The text comes from a user's block.json.
			$definition[ $key ] = null === $definition[ $key ] ? null : translate( $definition[ $key ] );
		}

		return array(
			'conditions' => self::conditions( $definition['conditions'] ?? null ),
			// Containers put their normalized children here.
			'attributes' => null,
			'tabs'       => null,
			// Only the server may read these: they name functions and queries.
			'populate'   => null,
			'storage'    => null,
		) + $definition;
	}

	public static function text( mixed $value ): ?string {
		return is_string( $value ) || is_int( $value ) || is_float( $value ) ? (string) $value : null;
	}

	/** @return list<list<array<mixed>>>|null */
	public static function conditions( mixed $conditions ): ?array {
		$lists = array();
		foreach ( is_array( $conditions ) ? $conditions : array() as $rules ) {
			if ( is_array( $rules ) ) {
				$lists[] = array_values( array_filter( $rules, 'is_array' ) );
			}
		}

		return array() === $lists ? null : $lists;
	}
}
