<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Container;
use Blockstudio\Fields\EditorKeys;
use Blockstudio\Fields\Field;
use Blockstudio\Fields\FieldSet;

/**
 * Tabs, written under `tabs`, or under `attributes` as one group for each. They add no prefix, and do not work in rows.
 *
 * @internal
 * @phpstan-type Tab array{definition: array<mixed>, fields: FieldSet}
 */
final class TabsField extends Container {
	public const KEYS = array(
		'tabs'       => 'list',
		'attributes' => 'list',
	);

	/** @var list<Tab>|null */
	private ?array $tabs = null;

	public function for_editor(): array {
		return array( 'tabs' => array_map( self::tab_for_editor( ... ), $this->tabs() ) ) + parent::for_editor();
	}

	protected function child_sets(): array {
		return array_column( $this->tabs(), 'fields' );
	}

	/** @return list<Tab> */
	private function tabs(): array {
		if ( $this->place->row_depth > 0 ) {
			return array();
		}

		$written = $this->definition['tabs'] ?? null;

		return $this->tabs ??= is_array( $written )
			? array_map( $this->written_tab( ... ), array_values( array_filter( $written, 'is_array' ) ) )
			: array_map( self::field_as_tab( ... ), $this->place->fields( $this->definition['attributes'] ?? null ) );
	}

	/**
	 * @param array<mixed> $tab
	 * @return Tab
	 */
	private function written_tab( array $tab ): array {
		return array(
			'definition' => $tab,
			'fields'     => new FieldSet( $this->place->fields( $tab['attributes'] ?? null ) ),
		);
	}

	/** @return Tab */
	private static function field_as_tab( Field $field ): array {
		return array(
			'definition' => $field->definition,
			'fields'     => $field instanceof GroupField ? $field->children() : new FieldSet( array( $field ) ),
		);
	}

	/**
	 * @param Tab $tab
	 * @return array<string, mixed>
	 */
	private static function tab_for_editor( array $tab ): array {
		$written = $tab['definition'];

		return array(
			'title'      => EditorKeys::text( $written['title'] ?? $written['label'] ?? null ) ?? '',
			'conditions' => EditorKeys::conditions( $written['conditions'] ?? null ) ?? array(),
			'attributes' => $tab['fields']->for_editor(),
		);
	}
}
