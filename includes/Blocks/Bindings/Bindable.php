<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Bindings;

use Blockstudio\Blocks\BlockType;
use Blockstudio\Blocks\Catalog;
use Blockstudio\Fields\Field;

/**
 * The fields that WordPress's Block Bindings can feed. To WordPress, each is an attribute named by the field's id.
 *
 * @internal
 */
final class Bindable {
	/** Each with the type of attribute by which WordPress offers sources for it. */
	private const TYPES = array(
		'text'     => 'string',
		'textarea' => 'string',
		'richtext' => 'string',
		'wysiwyg'  => 'string',
		'link'     => 'string',
		'files'    => 'integer',
	);

	public function __construct( private readonly Catalog $catalog ) {}

	/**
	 * The `block_bindings_supported_attributes` filter, which turns on the editor's panels.
	 *
	 * @return array<mixed>
	 */
	public function add_supported( mixed $attributes, mixed $block_name ): array {
		$type = is_string( $block_name ) ? $this->catalog->type( $block_name ) : null;

		return array_merge( (array) $attributes, null === $type ? array() : array_column( self::fields( $type ), 'id' ) );
	}

	/** @return list<Field> */
	public static function fields( BlockType $type ): array {
		$is_bindable = static fn( Field $field ): bool => isset( self::TYPES[ $field->definition['type'] ] ) && ! isset( $type->attributes[ $field->id ] ) && empty( $field->definition['hidden'] );

		return array_values( array_filter( $type->fields()->value_fields(), $is_bindable ) );
	}

	/** @return array<string> The attribute types, by field id. */
	public static function for_editor( BlockType $type ): array {
		$types = array();
		foreach ( self::fields( $type ) as $field ) {
			$is_list             = 'files' === $field->definition['type'] && ! empty( $field->definition['multiple'] );
			$types[ $field->id ] = $is_list ? 'array' : self::TYPES[ $field->definition['type'] ];
		}

		return $types;
	}
}
