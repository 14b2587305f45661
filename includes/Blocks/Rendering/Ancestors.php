<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Rendering;

use Blockstudio\Blocks\Catalog;

/**
 * The blocks around the one that renders now, which give it `$c`.
 *
 * WordPress's own context does not reach blocks that PHP renders, and is lost inside a Query Loop.
 * So a saved block is entered before its children render, and any block while its template runs.
 *
 * @internal
 * @phpstan-type Frame array{name: string, parsed?: array<string, mixed>, values?: array<string, mixed>, context?: array<string, mixed>}
 */
final class Ancestors {
	/** @var list<Frame> Outermost first. */
	private array $frames = array();

	/** @var array<string, mixed> */
	private array $followed = array();

	public function __construct( private readonly Catalog $catalog ) {}

	/** Only those that some block asks for are followed. Safe to call again when there are more. */
	public function follow_saved_blocks(): void {
		$this->followed = $this->catalog->section( 'used_context' );

		add_filter( 'render_block_data', array( $this, 'enter_saved' ), PHP_INT_MAX );
	}

	/**
	 * @param array<string, mixed> $parsed_block A saved block that is about to render.
	 * @return array<string, mixed>
	 */
	public function enter_saved( array $parsed_block ): array {
		$name = (string) ( $parsed_block['blockName'] ?? '' );

		if ( isset( $this->followed[ $name ] ) && ! empty( $parsed_block['innerBlocks'] ) && null !== $this->catalog->type( $name ) ) {
			$this->frames[] = array(
				'name'   => $name,
				'parsed' => $parsed_block,
			);
		}

		return $parsed_block;
	}

	/** @param array<string, mixed> $parsed_block */
	public function leave_saved( array $parsed_block ): void {
		for ( $depth = count( $this->frames ) - 1; $depth >= 0; --$depth ) {
			if ( ( $this->frames[ $depth ]['parsed'] ?? null ) === $parsed_block ) {
				$this->leave( $depth );
				return;
			}
		}
	}

	/**
	 * @param array<string, mixed> $values
	 * @return int The depth to leave at.
	 */
	public function enter_template( Render $render, array $values ): int {
		$this->frames[] = array(
			'name'    => $render->type->name,
			'values'  => $values,
			'context' => $render->context,
		);

		return count( $this->frames ) - 1;
	}

	public function leave( int $depth ): void {
		array_splice( $this->frames, $depth );
	}

	/** @return array<string, array<string, mixed>> Name => values of each ancestor that the block asks for and has. */
	public function values_for( Render $render ): array {
		$values = array();

		foreach ( $render->type->get_uses_context() as $name ) {
			$found = str_contains( $name, '/' ) ? $this->nearest( $name, $render->context ) : null;
			if ( null !== $found ) {
				$values[ $name ] = $found;
			}
		}

		return $values;
	}

	/**
	 * @param array<string, mixed> $context
	 * @return array<string, mixed>|null
	 */
	private function nearest( string $name, array $context ): ?array {
		for ( $depth = count( $this->frames ) - 1; $depth >= 0; --$depth ) {
			$frame = $this->frames[ $depth ];

			if ( $frame['name'] === $name ) {
				$frame['values']      ??= $this->resolve( $name, (array) ( $frame['parsed']['attrs'] ?? array() ) ) ?? array();
				$this->frames[ $depth ] = $frame;
				return $frame['values'];
			}

			// In the editor, ancestors are known only by the context that came with the request.
			$context += $frame['context'] ?? array();
		}

		return isset( $context[ $name ] ) ? $this->resolve( $name, array( 'blockstudio' => $context[ $name ] ) ) : null;
	}

	/**
	 * @param array<string, mixed> $attributes
	 * @return array<string, mixed>|null Null if the name is no block of ours.
	 */
	private function resolve( string $name, array $attributes ): ?array {
		$type = $this->catalog->type( $name );
		if ( null === $type ) {
			return null;
		}

		$render = new Render( $type, $type->prepare_attributes_for_render( $attributes ) );

		return $render->values( array( 'name' => $name ) + $render->native_attributes() );
	}
}
