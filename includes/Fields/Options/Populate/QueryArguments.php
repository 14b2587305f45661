<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options\Populate;

/**
 * A query's written arguments, and the same with placeholders filled in the shape that WordPress expects for each.
 *
 * @internal
 */
final class QueryArguments {
	private const TAKES_LIST = '~__(?:in|not_in|and)$|^(?:include|exclude|terms|post_type|object_ids)$~';

	/** @var array<mixed> */
	public readonly array $written;

	/** @param mixed $written An object, or a query string. */
	public function __construct( mixed $written ) {
		$this->written = PrivilegedArguments::drop_placeholders( self::parse( $written ) );
	}

	/** @return array<mixed> */
	public static function parse( mixed $written ): array {
		return is_array( $written ) || is_string( $written ) ? wp_parse_args( $written ) : array();
	}

	public function is_dynamic( string $key ): bool {
		return Placeholders::occur_in( $this->written[ $key ] ?? null );
	}

	/** @return array<mixed> */
	public function filled( Placeholders $placeholders ): array {
		return self::fill( $this->written, $placeholders );
	}

	/**
	 * @param array<mixed> $written
	 * @return array<mixed>
	 */
	private static function fill( array $written, Placeholders $placeholders ): array {
		$is_list = array_is_list( $written );
		$filled  = array();

		foreach ( $written as $key => $value ) {
			$is_dynamic = is_string( $value ) && Placeholders::occur_in( $value );
			$value      = is_array( $value ) ? self::fill( $value, $placeholders ) : $placeholders->fill( $value );

			if ( $is_list ) {
				array_push( $filled, ...( $is_dynamic ? self::items( $value ) : array( $value ) ) );
			} else {
				$filled[ $key ] = $is_dynamic ? self::shaped( (string) $key, $value ) : $value;
			}
		}

		return $filled;
	}

	private static function shaped( string $key, mixed $value ): mixed {
		if ( preg_match( self::TAKES_LIST, $key ) ) {
			return self::items( $value );
		}

		return is_array( $value ) ? implode( ',', $value ) : ( is_bool( $value ) ? $value : (string) $value );
	}

	/** @return list<string> */
	private static function items( mixed $value ): array {
		return array_values( array_diff( array_map( 'strval', (array) $value ), array( '' ) ) );
	}
}
