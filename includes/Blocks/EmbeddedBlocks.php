<?php

declare(strict_types=1);

namespace Blockstudio\Blocks;

use Blockstudio\Blocks\Rendering\Renderer;
use Blockstudio\Fields\Reuse\Blocks;
use Closure;

/**
 * Lends the catalog's blocks and components to block fields.
 *
 * @internal
 */
final class EmbeddedBlocks implements Blocks {
	/** @param Closure(): Renderer $renderer */
	public function __construct( private readonly Catalog $catalog, private readonly Closure $renderer ) {}

	public function names(): array {
		return array_keys( $this->catalog->types() );
	}

	public function written_fields( string $name ): ?array {
		$type = $this->catalog->type( $name );

		return null === $type ? null : (array) ( $type->definition()->json['blockstudio']['attributes'] ?? array() );
	}

	public function resolve( string $name, array $saved, array $disabled ): ?array {
		return $this->catalog->type( $name )?->fields()->resolve( $saved, $disabled, array( 'name' => $name ) );
	}

	public function render( string $name, array $values ): string {
		$type = $this->catalog->type( $name );

		return null === $type ? '' : ( $this->renderer )()->render_resolved( $type, $values );
	}
}
