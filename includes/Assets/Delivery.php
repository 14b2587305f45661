<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

/**
 * The tags of one page. Each asset gets one, however often it is asked for.
 *
 * @internal
 */
final class Delivery {
	/** @var array<string, true> By identity. */
	private array $delivered = array();

	public function __construct( private readonly InlineBudget $budget ) {}

	/**
	 * @param array<Asset> $assets
	 * @param bool         $is_routed Whether the Interactivity router may bring in the page.
	 */
	public function tags( array $assets, bool $is_routed ): string {
		$assets = array_filter( $assets, fn( Asset $asset ): bool => ! isset( $this->delivered[ $asset->identity() ] ) );
		$small  = $this->budget->take( $assets );
		$tags   = $this->preloads( $assets );

		foreach ( $assets as $asset ) {
			$this->delivered[ $asset->identity() ] = true;
			$tags                                 .= Tags::of( $asset, in_array( $asset, $small, true ), $is_routed );
		}

		return $tags;
	}

	/**
	 * These go with the scripts. In the head they would come before a classic theme's import map, and void it.
	 *
	 * @param array<Asset> $assets
	 */
	private function preloads( array $assets ): string {
		$urls = (array) preg_grep( '~^(https?:)?/~', array_unique( array_merge( ...array_column( $assets, 'modules' ) ) ) );

		return implode( '', array_map( Tags::module_preload( ... ), $urls ) );
	}
}
