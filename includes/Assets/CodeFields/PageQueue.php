<?php

declare(strict_types=1);

namespace Blockstudio\Assets\CodeFields;

use Blockstudio\Assets\RenderedBlocks;
use WP_Block;
use WeakMap;

/**
 * The instances whose styles and scripts wait for the page's head and footer, in page order.
 *
 * @internal
 */
final class PageQueue {
	/** It knows which of them were hidden after they rendered. */
	private readonly RenderedBlocks $visible;

	/** @var array<string, InstanceCode> By id. */
	private array $instances = array();

	/** @var WeakMap<WP_Block, string> */
	private WeakMap $ids;

	/** @var array<string, array<string, true>> The ids that were delivered, by kind. */
	private array $delivered = array();

	public function __construct() {
		$this->visible = new RenderedBlocks();
		$this->ids     = new WeakMap();

		add_action( 'wp_head', $this->visible->settle( ... ), PHP_INT_MIN );
		add_action( 'wp_footer', $this->visible->settle( ... ), PHP_INT_MIN );
	}

	/** Before its template runs. Its inner blocks have rendered already, but come after it. */
	public function reserve( InstanceCode $instance, ?WP_Block $block ): void {
		$first_inner = null === $block ? null : $this->first_inner( $block );
		$position    = null === $first_inner ? count( $this->instances ) : (int) array_search( $first_inner, array_keys( $this->instances ), true );

		$later                            = array_splice( $this->instances, $position );
		$this->instances[ $instance->id ] = $instance;
		$this->instances                 += $later;

		if ( null !== $block ) {
			$this->ids[ $block ] = $instance->id;
		}
	}

	/** After it gave some output. */
	public function confirm( InstanceCode $instance ): void {
		$this->visible->add( $instance->id );
	}

	public function take_styles(): string {
		return implode( '', array_map( static fn( InstanceCode $instance ): string => $instance->style_tags(), $this->take( 'styles' ) ) );
	}

	public function take_scripts(): string {
		return implode( '', array_map( static fn( InstanceCode $instance ): string => $instance->script_tags(), $this->take( 'scripts' ) ) );
	}

	/** @return array<string, InstanceCode> */
	private function take( string $kind ): array {
		$due = array_diff_key( array_fill_keys( $this->visible->names(), true ), $this->delivered[ $kind ] ?? array() );

		$this->delivered[ $kind ] = $due + ( $this->delivered[ $kind ] ?? array() );

		return array_intersect_key( $this->instances, $due );
	}

	private function first_inner( WP_Block $block ): ?string {
		foreach ( $block->inner_blocks as $inner ) {
			$id = $inner instanceof WP_Block ? $this->ids[ $inner ] ?? $this->first_inner( $inner ) : null;
			if ( null !== $id ) {
				return $id;
			}
		}

		return null;
	}
}
