<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

use Blockstudio\Project\Paths;
use Blockstudio\Project\Problem;

/**
 * Gives the editor's canvas the assets of all blocks, so that a newly inserted one is styled at once.
 *
 * @internal
 */
final class CanvasAssets {
	public function __construct( private readonly AssetCatalog $assets ) {}

	/**
	 * The editor puts the CSS in `styles` into every canvas and preview, with or without an iframe.
	 *
	 * @param array<string, mixed> $settings
	 * @return array<string, mixed>
	 */
	public function add_to_settings( array $settings ): array {
		$scripts = '';

		foreach ( $this->all() as $asset ) {
			if ( $asset->is_script ) {
				$scripts .= Tags::of( $asset );
				continue;
			}

			$settings['styles'][] = array(
				'css'              => $this->assets->pipeline()->canvas_text( $asset ),
				// The widgets editor would put these selectors under the canvas a second time.
				'ignoredSelectors' => array( CanvasSelectors::CANVAS ),
				'__unstableType'   => 'plugin',
				'isGlobalStyles'   => false,
				// By this, live reload finds them again.
				'source'           => 'blockstudio',
			) + ( null === $asset->url || $asset->is_movable ? array() : array( 'baseURL' => $asset->url ) );
		}

		if ( '' !== $scripts ) {
			$settings['__unstableResolvedAssets']['scripts'] = ( $settings['__unstableResolvedAssets']['scripts'] ?? '' ) . $scripts;
		}

		return $settings;
	}

	/** @return list<string> For an editor without an iframe, which has to run them itself. */
	public function script_urls(): array {
		return array_values(
			array_map(
				static fn( Asset $script ): string => $script->versioned_url() ?? 'data:text/javascript;charset=utf-8,' . rawurlencode( $script->text() ),
				array_filter( $this->all(), static fn( Asset $asset ): bool => $asset->is_script )
			)
		);
	}

	/** Compiles the canvas's stylesheets ahead of the first editor. */
	public function warm(): void {
		$this->add_to_settings( array() );
	}

	/** @return list<string> What did not compile, each with its file and line. */
	public function problems(): array {
		$describe = static fn( Problem $problem ): string => trim( Paths::display( $problem->file ) . ":{$problem->line}: {$problem->message} {$problem->fix}" );

		return array_values( array_unique( array_map( $describe, $this->assets->problems() ) ) );
	}

	/** @return list<Asset> */
	private function all(): array {
		return array( ...$this->assets->placed( Placement::Canvas ), ...$this->assets->placed( Placement::CanvasLast ) );
	}
}
