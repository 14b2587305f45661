<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Indexing;

use Blockstudio\Blocks\NativeAttributes;

/**
 * Turns `block.json` into the arguments of a `WP_Block_Type`.
 *
 * WordPress trusts their shapes and reads them on every page, so a value of the wrong type is left
 * out here. The Problems screen names it.
 *
 * @internal
 */
final class TypeArguments {
	private const TEXTS = array( 'title', 'category', 'description', 'textdomain' );

	private const NAME_LISTS = array(
		'keywords'      => 'keywords',
		'parent'        => 'parent',
		'ancestor'      => 'ancestor',
		'allowedBlocks' => 'allowed_blocks',
		'usesContext'   => 'uses_context',
	);

	private const HANDLE_LISTS = array(
		'editorScript'     => 'editor_script_handles',
		'script'           => 'script_handles',
		'viewScript'       => 'view_script_handles',
		'viewScriptModule' => 'view_script_module_ids',
		'editorStyle'      => 'editor_style_handles',
		'style'            => 'style_handles',
		'viewStyle'        => 'view_style_handles',
	);

	private const HOOK_POSITIONS = array(
		'before'     => 'before',
		'after'      => 'after',
		'firstChild' => 'first_child',
		'lastChild'  => 'last_child',
	);

	private const OWN_ATTRIBUTES = array(
		'blockstudio' => array(
			'type'    => 'object',
			'default' => array(),
			'role'    => 'content',
		),
		'anchor'      => array( 'type' => 'string' ),
		'className'   => array( 'type' => 'string' ),
	);

	private const OWN_CONTEXT = array( 'postId', 'postType' );

	/**
	 * @param array<mixed> $json
	 * @return array<string, mixed> Arguments for the keys that the file has, and no others.
	 */
	public static function declared( string $name, array $json ): array {
		$args = array_filter( array_intersect_key( $json, array_flip( self::TEXTS ) ), 'is_string' ) + self::lists( $json );

		if ( is_string( $json['icon'] ?? null ) || is_array( $json['icon'] ?? null ) ) {
			$args['icon'] = $json['icon'];
		}

		foreach ( array_filter( $json, 'is_array' ) as $key => $value ) {
			$args += match ( $key ) {
				'supports', 'selectors' => array( $key => $value ),
				'attributes'            => array( $key => self::OWN_ATTRIBUTES + array_filter( $value, 'is_array' ) ),
				'providesContext'       => array( 'provides_context' => array( $name => 'blockstudio' ) + array_filter( $value, 'is_string' ) ),
				'styles'                => array( $key => self::named( $value ) ),
				'variations'            => array( $key => array_map( self::variation( ... ), self::named( $value ) ) ),
				'example'               => array( $key => self::example( $value, $json ) ),
				'blockHooks'            => array( 'block_hooks' => self::block_hooks( $name, $value ) ),
				default                 => array(),
			};
		}

		return $args;
	}

	/**
	 * Adds what every block has.
	 *
	 * @param array<string, mixed> $declared
	 * @return array<string, mixed>
	 */
	public static function complete( string $name, array $declared ): array {
		return $declared + array(
			'api_version'      => 3,
			'title'            => ucfirst( strtr( basename( $name ), '-', ' ' ) ),
			'attributes'       => self::OWN_ATTRIBUTES,
			'uses_context'     => self::OWN_CONTEXT,
			'provides_context' => array( $name => 'blockstudio' ),
		);
	}

	/**
	 * @param array<mixed> $json
	 * @return array<string, list<string>>
	 */
	private static function lists( array $json ): array {
		$lists = array();

		foreach ( self::NAME_LISTS + self::HANDLE_LISTS as $key => $argument ) {
			if ( is_array( $json[ $key ] ?? null ) || is_string( $json[ $key ] ?? null ) ) {
				// The files of a block's folder load by their names, so only registered handles count.
				$is_wanted          = static fn( mixed $item ): bool => is_string( $item ) && ! str_starts_with( $item, 'file:' );
				$lists[ $argument ] = array_values( array_filter( (array) $json[ $key ], $is_wanted ) );
			}
		}

		if ( isset( $lists['uses_context'] ) ) {
			$lists['uses_context'] = array_values( array_unique( array( ...self::OWN_CONTEXT, ...$lists['uses_context'] ) ) );
		}

		return $lists;
	}

	/**
	 * @param array<mixed> $items
	 * @return list<array<mixed>>
	 */
	private static function named( array $items ): array {
		return array_values( array_filter( $items, static fn( mixed $item ): bool => is_array( $item ) && is_string( $item['name'] ?? null ) ) );
	}

	/**
	 * @param array<mixed> $variation
	 * @return array<mixed>
	 */
	private static function variation( array $variation ): array {
		$values = $variation['attributes'] ?? null;
		if ( is_array( $values ) && $values && ! isset( $values['blockstudio'] ) ) {
			$variation['attributes'] = array( 'blockstudio' => array( 'attributes' => $values ) );
		}

		return $variation;
	}

	/**
	 * The example's field values are template values, which have no saved shape. So the editor gets
	 * a flag, and the server puts the values in when it renders the preview.
	 *
	 * @param array<mixed> $example
	 * @param array<mixed> $json
	 * @return array<mixed>
	 */
	private static function example( array $example, array $json ): array {
		$native = array_flip( NativeAttributes::of_supports( (array) ( $json['supports'] ?? array() ) ) ) + (array) ( $json['attributes'] ?? array() );

		$example['attributes'] = array( 'blockstudio' => array( 'example' => true ) ) + array_intersect_key( (array) ( $example['attributes'] ?? array() ), $native );

		return $example;
	}

	/**
	 * @param array<mixed> $hooks
	 * @return array<string, string>
	 */
	private static function block_hooks( string $name, array $hooks ): array {
		$positions = array();
		foreach ( $hooks as $anchor => $position ) {
			if ( $name !== $anchor && is_string( $position ) && isset( self::HOOK_POSITIONS[ $position ] ) ) {
				$positions[ (string) $anchor ] = self::HOOK_POSITIONS[ $position ];
			}
		}

		return $positions;
	}
}
