<?php

declare(strict_types=1);

namespace Blockstudio\Project\Settings;

use Blockstudio\Project\Json\JsonFile;

/**
 * What a site has written down, in its settings file or else in the option of older versions, laid over the defaults.
 *
 * @internal
 */
final class Source {
	public const OPTION = 'blockstudio_settings';

	/** @var array<mixed> Every setting, before filters. */
	public readonly array $tree;

	/** @param array<mixed> $written */
	private function __construct( public readonly ?string $file, public readonly array $written ) {
		$this->tree = self::merge( Schema::defaults(), $written, '' );
	}

	public static function load( string $file ): self {
		if ( is_file( $file ) ) {
			return new self( $file, JsonFile::try_read( $file ) ?? array() );
		}

		// Older versions stored objects as well as arrays.
		$option = get_option( self::OPTION );
		$option = $option ? json_decode( (string) wp_json_encode( $option ), true ) : null;

		return new self( null, is_array( $option ) ? $option : array() );
	}

	/**
	 * The value as a group of settings, or null if it is none.
	 *
	 * @return array<mixed>|null
	 */
	public static function as_group( string $path, mixed $value ): ?array {
		return is_array( $value ) && ( array() === $value || ! array_is_list( $value ) ) ? $value : Schema::shorthand( $path, $value );
	}

	/**
	 * A value that cannot be used leaves its default in place, and spares the rest of its group.
	 *
	 * @param array<mixed> $group
	 * @param array<mixed> $written
	 * @return array<mixed>
	 */
	private static function merge( array $group, array $written, string $prefix ): array {
		foreach ( $written as $key => $value ) {
			$path = $prefix . $key;

			if ( ! array_key_exists( $key, $group ) ) {
				$group[ $key ] = $value;
				continue;
			}

			$type          = Schema::type( $path );
			$group[ $key ] = null === $type
				? self::merge( $group[ $key ], self::as_group( $path, $value ) ?? array(), "$path/" )
				: $type->convert( $value ) ?? $group[ $key ];
		}

		return $group;
	}
}
