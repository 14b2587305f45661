<?php

declare(strict_types=1);

namespace Blockstudio\Editor;

use Blockstudio\Fields\Lists;
use Blockstudio\Fields\UserTypes\UserType;
use Blockstudio\Fields\UserTypes\UserTypes;

/**
 * The users' field types that some block of the editor has a field of.
 *
 * @internal
 */
final class UsedFieldTypes {
	/** @var array<string, UserType> */
	private readonly array $used;

	/** @param array<array<mixed>> $field_lists Each as the editor gets it. */
	public function __construct( UserTypes $types, array $field_lists ) {
		$unused = array_flip( $types->names() );
		$used   = array();

		foreach ( array() === $unused ? array() : Lists::all( array_merge( ...array_values( $field_lists ) ) ) as $field ) {
			$name = (string) ( $field['type'] ?? '' );
			if ( isset( $unused[ $name ] ) ) {
				$used[ $name ] = $types->get( $name );
				unset( $unused[ $name ] );
			}
		}

		$this->used = array_filter( $used );
	}

	/** A handle may be registered later in the request. */
	public function enqueue(): void {
		foreach ( $this->used as $type ) {
			array_map( 'wp_enqueue_script', $type->handles( 'editor_script' ) );
			array_map( 'wp_enqueue_style', $type->handles( 'editor_style' ) );
		}
	}

	/** The `UserTypeDeclarations` of src/fields/user-types. */
	public function for_editor(): object {
		return (object) array_map(
			static fn( UserType $type ): array => array(
				'dataType'   => $type->data_types[0] ?? 'string',
				'holdsValue' => $type->holds_value(),
			),
			$this->used
		);
	}
}
