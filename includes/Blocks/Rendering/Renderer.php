<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Rendering;

use Blockstudio\Assets\CodeFields\CodeFields;
use Blockstudio\Assets\RenderedBlocks;
use Blockstudio\Blocks\BlockType;
use Blockstudio\Blocks\Catalog;
use Blockstudio\Blocks\Components\Components;
use Blockstudio\Profiler\Profile;
use Blockstudio\Project\InvalidFile;
use Blockstudio\Templates\Language;
use Closure;
use Throwable;
use WP_Block;
use WP_Block_Supports;

/**
 * Renders a block: its values, its template, and the components in what that printed.
 *
 * @internal
 */
final class Renderer {
	private readonly Variables $variables;

	private readonly RecursionGuard $recursion;

	/** @param Closure(): CodeFields $code_fields */
	public function __construct(
		private readonly Catalog $catalog,
		private readonly Ancestors $ancestors,
		private readonly TemplateOutput $output,
		private readonly Components $components,
		private readonly Failures $failures,
		private readonly RenderedBlocks $rendered,
		private readonly Closure $code_fields,
		private readonly ?Profile $profile,
	) {
		$this->variables = new Variables( $ancestors, new UnreadFields( $catalog ) );
		$this->recursion = new RecursionGuard();
	}

	/** @param array<string, mixed> $attributes */
	public function render_saved( string $name, array $attributes, string $children, ?WP_Block $block ): string {
		if ( ! empty( $block->parsed_block['innerBlocks'] ) ) {
			$this->ancestors->leave_saved( $block->parsed_block );
		}

		$type = $this->catalog->type( $name );

		return null === $type ? '' : $this->for_page( new Render( $type, $attributes, Mode::FrontEnd, $block->context ?? array(), trim( $children ), '', $block ) );
	}

	/**
	 * @param mixed $call What `bs_block()` takes.
	 * @return string|null Null if the name is no block or component of ours.
	 */
	public function render_call( mixed $call ): ?string {
		$call = is_array( $call ) ? $call : array( 'name' => $call );
		$name = $call['name'] ?? $call['id'] ?? null;
		$type = is_string( $name ) ? $this->catalog->type( $name ) : null;
		$data = $call['data'] ?? $call['attributes'] ?? null;
		if ( null === $type ) {
			return null;
		}

		$render               = Render::from_data( $type, is_array( $data ) ? $data : array(), $call['content'] ?? false );
		$render->is_from_code = true;

		return $this->for_page( $render );
	}

	/** @param array<mixed> $values The template's `$a`. */
	public function render_resolved( BlockType $type, array $values ): string {
		return $this->for_page( new Render( $type, $type->prepare_attributes_for_render( array() ), content: false, resolved: $values ) );
	}

	/** @throws InvalidFile If the render failed. The problem is recorded already. */
	public function render( Render $render ): string {
		if ( ! $this->recursion->enter( $render->type->name ) ) {
			return '';
		}

		$timer = $this->profile?->time( "block:{$render->type->name}" );

		// This is where `get_block_wrapper_attributes()` looks. WordPress sets it only for saved blocks.
		$outer_block                        = WP_Block_Supports::$block_to_render;
		WP_Block_Supports::$block_to_render = $render->block->parsed_block ?? array(
			'blockName' => $render->type->name,
			'attrs'     => $render->attributes,
		);

		try {
			$html = $this->run( $render );
		} catch ( Throwable $exception ) {
			throw $this->failures->thrown( $render, $exception );
		} finally {
			WP_Block_Supports::$block_to_render = $outer_block;
			$ran_away                           = $this->recursion->leave();
		}

		if ( $ran_away ) {
			throw $this->failures->endless( $render );
		}

		return $html;
	}

	private function run( Render $render ): string {
		$timer     = $this->profile?->time( 'phase:transform' );
		$variables = $this->with_code( $render, $this->variables->of( $render ) );
		$depth     = $this->ancestors->enter_template( $render, $variables['a'] );

		try {
			$timer = $this->profile?->time( Language::Twig === Language::of( $render->type->path ) ? 'phase:twig' : 'phase:template' );
			$html  = $this->output->of( $render, $variables );
		} finally {
			$this->ancestors->leave( $depth );
		}

		$timer = $this->profile?->time( 'phase:components' );

		return $this->components->resolve( $html, $render, $variables['a'] );
	}

	/**
	 * @param array<string, mixed> $variables
	 * @return array<string, mixed>
	 */
	private function with_code( Render $render, array $variables ): array {
		$render->code = $render->type->fields()->code_fields() ? ( $this->code_fields )()->open( $render, $variables['a'], $variables['b']['id'] ) : null;

		return null === $render->code ? $variables : array_fill_keys( array( 'a', 'attributes' ), $render->code->values ) + $variables;
	}

	private function for_page( Render $render ): string {
		try {
			$html = $this->render( $render );
		} catch ( InvalidFile $failure ) {
			return $this->failures->notice( $failure->problem );
		}

		if ( strspn( $html, " \t\n\r\f" ) < strlen( $html ) ) {
			$this->rendered->add( $render->type->name );
			$html .= null === $render->code ? '' : ( $this->code_fields )()->deliver( $render->code );
		}

		return $html;
	}
}
