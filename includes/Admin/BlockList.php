<?php

declare(strict_types=1);

namespace Blockstudio\Admin;

use Blockstudio\Blocks\BlockType;
use Blockstudio\Blocks\Catalog;
use Blockstudio\Project\Json\JsonFile;
use Blockstudio\Project\Paths;
use WP_Block_Type;
use WP_Block_Type_Registry;

/**
 * The rows of the Blocks tab. Their shape is `Block` in src/admin/types.ts.
 *
 * @internal
 */
final class BlockList {
	public function __construct( private readonly Catalog $catalog ) {}

	/** @return list<array<string, mixed>> */
	public function rows(): array {
		$rows = array_map( self::own_row( ... ), array_values( $this->catalog->types() ) );

		foreach ( $this->catalog->ordinary() as $name => $folder ) {
			$type = WP_Block_Type_Registry::get_instance()->get_registered( $name );
			if ( null !== $type ) {
				// The type's own list also holds what WordPress adds for supports.
				$attributes = (array) ( JsonFile::try_read( "$folder/block.json" )['attributes'] ?? array() );
				$rows[]     = self::row( $type, $type->is_dynamic() ? 'server' : 'static', count( $attributes ), $folder );
			}
		}

		return $rows;
	}

	/** @return array<string, mixed> */
	private static function own_row( BlockType $type ): array {
		$definition = $type->definition();

		return self::row( $type, $definition->is_component ? 'component' : 'server', count( $type->fields()->ids() ), $definition->dir );
	}

	/** @return array<string, mixed> */
	private static function row( WP_Block_Type $type, string $render, int $attribute_count, string $folder ): array {
		return array(
			'name'       => $type->name,
			'title'      => '' === $type->title ? $type->name : $type->title,
			'category'   => (string) $type->category,
			'apiVersion' => (int) $type->api_version,
			'render'     => $render,
			'attributes' => $attribute_count,
			'folder'     => Paths::display( $folder ),
		);
	}
}
