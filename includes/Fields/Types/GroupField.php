<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Container;
use Blockstudio\Fields\FieldSet;

/**
 * A collapsible panel. With an id, it is the prefix of its children's ids.
 *
 * @internal
 */
final class GroupField extends Container {
	public const KEYS = array(
		'attributes'      => 'list',
		'title'           => 'text',
		'icon'            => 'text',
		'initialOpen'     => 'flag',
		'opened'          => 'flag',
		'scrollAfterOpen' => 'flag',
		'class'           => 'text',
		'style'           => 'object',
	);

	private ?FieldSet $children = null;

	public function children(): FieldSet {
		return $this->children ??= $this->normalize_children();
	}

	public function for_editor(): array {
		return array( 'attributes' => $this->children()->for_editor() ) + parent::for_editor();
	}

	protected function child_sets(): array {
		return array( $this->children() );
	}

	private function normalize_children(): FieldSet {
		$children = new FieldSet( $this->place->in_group( $this->id )->fields( $this->definition['attributes'] ?? null ) );
		foreach ( isset( $this->definition['aliases'] ) ? $children->value_fields() : array() as $child ) {
			$child->follow_group( $this );
		}

		return $children;
	}
}
