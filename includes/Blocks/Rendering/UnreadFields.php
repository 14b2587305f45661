<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Rendering;

use Blockstudio\Blocks\BlockType;
use Blockstudio\Blocks\Catalog;
use Blockstudio\Fields\Options\Populate\Placeholders;
use Blockstudio\Fields\Types\BlockField;
use Blockstudio\Templates\KeysRead;

/**
 * The populated fields of a block whose values nothing can read, so that their queries need not run.
 *
 * @internal
 */
final class UnreadFields {
	/** @var array<string, list<string>> By block. */
	private array $unread = array();

	public function __construct( private readonly Catalog $catalog ) {}

	/** @return list<string> Top-level ids. */
	public function of( BlockType $type ): array {
		$this->unread[ $type->name ] ??= $this->find( $type );

		// These filters get all values.
		return $this->unread[ $type->name ] && ! has_filter( 'blockstudio/blocks/render' ) && ! has_filter( 'blockstudio/blocks/attributes/render' )
			? $this->unread[ $type->name ]
			: array();
	}

	/** @return list<string> */
	private function find( BlockType $type ): array {
		$populated = array();
		foreach ( $type->fields()->value_fields() as $field ) {
			// It hands its siblings' values to another template.
			if ( $field instanceof BlockField ) {
				return array();
			}
			if ( $this->is_populated( $field->definition ) ) {
				$populated[] = $field->id;
			}
		}

		// A descendant may read any of them from `$c`.
		$read = $populated && ! isset( $this->catalog->section( 'used_context' )[ $type->name ] ) ? KeysRead::by( $type->definition()->template ) : null;
		if ( null === $read ) {
			return array();
		}

		// Another field's options may depend on it.
		$named = array_map( static fn( string $path ): string => explode( '.', $path )[0], Placeholders::paths( $type->blockstudio['attributes'] ) );

		return array_values( array_diff( $populated, $read, $named ) );
	}

	private function is_populated( mixed $definition ): bool {
		return is_array( $definition ) && ( isset( $definition['populate'] ) || ( isset( $definition['attributes'] ) && array_filter( (array) $definition['attributes'], $this->is_populated( ... ) ) ) );
	}
}
