<?php

declare(strict_types=1);

namespace Blockstudio\Extensions;

use Blockstudio\Blocks\Catalog;
use Blockstudio\Fields\Fields;
use WP_Block_Type;

/**
 * The declared extensions. They are listed, and not applied to their blocks.
 *
 * @internal
 */
final class Extensions {
	public function __construct( private readonly Catalog $catalog, private readonly Fields $fields ) {}

	/** @return list<WP_Block_Type> Each with `path`, `blockstudio`, and as its `name` what it extends, which may be a list. */
	public function types(): array {
		$types = array();

		foreach ( $this->catalog->instances() as $instance ) {
			foreach ( $instance->index->section( 'extensions' ) as $path => $key ) {
				$json    = $instance->index->details( $key );
				$options = array( 'attributes' => $this->fields->declare_fields( (array) ( $json['blockstudio']['attributes'] ?? array() ), $json ) ) + ( $json['blockstudio'] ?? array() );

				// The constructor hands the name to filters, which expect a text.
				$type       = new WP_Block_Type(
					'',
					array(
						'path'        => $path,
						'blockstudio' => $options,
					)
				);
				$type->name = $json['name'] ?? '';
				$types[]    = $type;
			}
		}

		return $types;
	}
}
