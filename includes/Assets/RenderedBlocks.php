<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

/**
 * The blocks whose output reached the page.
 *
 * A block cannot know that: it or any of its ancestors may be hidden after it rendered. But WordPress
 * takes back the styles that were enqueued for a block that came out empty. So a render enqueues
 * a handle without a file, and the blocks whose handles stay in the queue are the ones that count.
 *
 * @internal
 */
final class RenderedBlocks {
	private const HANDLE_PREFIX = 'blockstudio-rendered:';

	/** @var array<string, true> */
	private array $settled = array();

	/** @var array<string, string> Handle => block name. */
	private array $pending = array();

	public function add( string $name ): void {
		if ( isset( $this->settled[ $name ] ) ) {
			return;
		}

		$handle = self::HANDLE_PREFIX . $name;
		$styles = wp_styles();

		$this->pending[ $handle ] = $name;
		$styles->add( $handle, false );
		$styles->enqueue( $handle );
	}

	/** Takes the handles out of the queue, before a theme that empties it can lose them. */
	public function settle(): void {
		if ( ! $this->pending ) {
			return;
		}

		$styles = wp_styles();
		foreach ( array_intersect_key( $this->pending, array_flip( $styles->queue ) ) as $name ) {
			$this->settled[ $name ] = true;
		}

		$styles->dequeue( array_keys( $this->pending ) );
		$styles->remove( array_keys( $this->pending ) );
		$this->pending = array();
	}

	/** @return list<string> */
	public function names(): array {
		$this->settle();

		return array_keys( $this->settled );
	}
}
