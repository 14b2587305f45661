<?php

declare(strict_types=1);

namespace Blockstudio\Templates\Helpers;

use Blockstudio\Markup\Attributes;
use Stringable;

/**
 * Writes field values into HTML attributes and CSS variables, where they stay text.
 *
 * @internal
 */
final class ValueMarkup {
	public static function data_attributes( mixed $values, mixed $only ): string {
		$html = '';
		foreach ( self::texts( $values, $only ) as $name => $text ) {
			$html .= "data-$name=\"" . self::escape( $text ) . '" ';
		}

		return $html;
	}

	public static function css_variables( mixed $values, mixed $only ): string {
		$css = '';
		foreach ( self::texts( $values, $only ) as $name => $text ) {
			$css .= "--$name: " . self::escape( CssValue::contain( $text ) ) . ';';
		}

		return $css;
	}

	public static function pairs( mixed $pairs ): string {
		$html = '';

		foreach ( is_array( $pairs ) ? $pairs : array() as $pair ) {
			$name = is_array( $pair ) && is_string( $pair['attribute'] ?? null ) ? trim( $pair['attribute'] ) : '';
			if ( ! Attributes::is_valid_name( $name ) ) {
				continue;
			}

			$image = 'src' === $name && is_numeric( $pair['data']['media'] ?? null ) ? self::image( (int) $pair['data']['media'] ) : array();
			foreach ( $image + array( $name => self::text( $pair['value'] ?? '' ) ) as $attribute => $text ) {
				$html .= " $attribute='" . self::escape( $text ) . "'";
			}
		}

		return $html;
	}

	/** @return array<string, string> Kebab-case name => text. */
	private static function texts( mixed $values, mixed $only ): array {
		$values = is_object( $values ) ? get_object_vars( $values ) : $values;
		$only   = array_filter( (array) $only );
		$texts  = array();

		foreach ( is_array( $values ) ? $values : array() as $key => $value ) {
			if ( empty( $value ) || '_disabled' === $key || ( $only && ! in_array( (string) $key, $only, true ) ) ) {
				continue;
			}

			$name           = strtolower( (string) preg_replace( array( '/([a-z])([A-Z])/', '/[^a-zA-Z0-9\x80-\xff-]/' ), array( '$1-$2', '-' ), (string) $key ) );
			$texts[ $name ] = self::text( is_array( $value ) && array_key_exists( 'value', $value ) ? $value['value'] : $value );
		}

		return $texts;
	}

	private static function text( mixed $value ): string {
		return match ( true ) {
			is_scalar( $value ), null === $value, $value instanceof Stringable => (string) $value,
			// The whole of a post or user would put drafts, passwords and their hashes on the page.
			is_object( $value ) && isset( $value->ID ) => (string) $value->ID,
			is_array( $value )                         => (string) wp_json_encode( self::without_records( $value ) ),
			default                                    => (string) wp_json_encode( $value ),
		};
	}

	/**
	 * @param array<mixed> $values
	 * @return array<mixed>
	 */
	private static function without_records( array $values ): array {
		return array_map(
			static fn( mixed $value ): mixed => is_array( $value ) ? self::without_records( $value ) : ( is_object( $value ) ? $value->ID ?? $value : $value ),
			$values
		);
	}

	/** @return array<string, string> */
	private static function image( int $id ): array {
		return array_filter(
			array(
				'src'    => (string) wp_get_attachment_image_url( $id ),
				'srcset' => (string) wp_get_attachment_image_srcset( $id ),
			)
		);
	}

	/** Unlike `esc_attr()`, this keeps a text such as `&amp;` what it is. */
	private static function escape( string $text ): string {
		return htmlspecialchars( $text, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8' );
	}
}
