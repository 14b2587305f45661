<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Interactivity;

use Blockstudio\Assets\AssetCatalog;
use Blockstudio\Assets\Placement;
use Blockstudio\Blocks\Catalog;

/**
 * Gives the editor's canvas the import map and the Interactivity runtime, if any block needs them.
 *
 * @internal
 */
final class CanvasModules {
	/** Hands the runtime to `src/editor/interactivity`, which runs in the window around the canvas. */
	private const HANDOVER = 'import * as runtime from "@wordpress/interactivity"; window.blockstudioInteractivity = runtime;';

	private readonly Imports $imports;

	public function __construct( Catalog $blocks, AssetCatalog $assets ) {
		$this->imports = Imports::of( $blocks->types(), array( ...$assets->placed( Placement::Canvas ), ...$assets->placed( Placement::CanvasLast ) ) );
	}

	/**
	 * @param array<string, mixed> $settings With the blocks' scripts in them.
	 * @return array<string, mixed>
	 */
	public function add_to_settings( array $settings ): array {
		$urls = $this->imports->urls();
		if ( ! $urls ) {
			return $settings;
		}

		$scripts  = (string) ( $settings['__unstableResolvedAssets']['scripts'] ?? '' );
		$scripts .= isset( $urls[ Imports::RUNTIME ] ) ? wp_get_inline_script_tag( self::HANDOVER, array( 'type' => 'module' ) ) : '';

		$settings['__unstableResolvedAssets']['scripts'] = ( new ModuleTags( $scripts ) )->with( $urls );

		return $settings;
	}

	/** For a canvas that is part of the admin page. The editor loads the runtime there only when it must. */
	public function enqueue(): void {
		$this->imports->announce();
	}
}
