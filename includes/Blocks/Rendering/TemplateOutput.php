<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Rendering;

use Blockstudio\Blocks\Catalog;
use Blockstudio\Templates\Language;
use Blockstudio\Templates\Templates;

/**
 * Runs a block's template, and the site's filter over what it printed.
 *
 * @internal
 */
final class TemplateOutput {
	/** Stands in for a Blade template's output, to learn whether the site's filter renders it. */
	private const UNRENDERED = '<!--blockstudio:blade-->';

	/** @var array<string, true> Blade templates that no filter took up. */
	private array $unclaimed = array();

	public function __construct( private readonly Templates $templates, private readonly Catalog $catalog ) {}

	/** @param array<string, mixed> $variables */
	public function of( Render $render, array $variables ): string {
		$definition = $render->type->definition();
		$template   = $definition->template;

		if ( Language::Blade === Language::of( $template ) && ! isset( $this->unclaimed[ $template ] ) ) {
			$html = $this->filter( self::UNRENDERED, $render, $variables );
			if ( ! str_contains( $html, self::UNRENDERED ) ) {
				return $html;
			}
			$this->unclaimed[ $template ] = true;
		}

		$folders = array( $definition->dir, ...$definition->override_dirs, $definition->template_root );

		return $this->filter( $this->templates->render( $template, $variables, $folders ), $render, $variables );
	}

	/** @param array<string, mixed> $variables */
	private function filter( string $html, Render $render, array $variables ): string {
		if ( ! has_filter( 'blockstudio/blocks/render' ) ) {
			return $html;
		}

		$type = $render->type;
		// A callback may render another block of this type, and the next callback must still see this render.
		$outer_data                = $type->blockstudio['data'] ?? null;
		$type->blockstudio['data'] = $this->data( $render, $variables );

		try {
			/**
			 * Filters a block's output, before its components are resolved.
			 *
			 * @param string        $html       What the template printed.
			 * @param WP_Block_Type $type       The type. Its `blockstudio['data']` describes this render.
			 * @param bool          $is_editor  Whether this is for the editor's canvas.
			 * @param bool          $is_preview Whether this is for an inserter or pattern preview.
			 */
			return (string) apply_filters( 'blockstudio/blocks/render', $html, $type, $variables['isEditor'], $variables['isPreview'] );
		} finally {
			$type->blockstudio['data'] = $outer_data;
		}
	}

	/**
	 * @param array<string, mixed> $variables
	 * @return array<string, mixed>
	 */
	private function data( Render $render, array $variables ): array {
		$definition = $render->type->definition();
		$root       = $definition->template_root;
		$views      = $this->catalog->instances()[ $root ]->index->section( 'blade_views' );

		// Within one instance, the original and its override both claim the name.
		if ( $definition->override_dirs && Language::Blade === Language::of( $definition->template ) ) {
			$views[ $definition->name ] = strtr( substr( $definition->template, strlen( $root ) + 1, -strlen( '.blade.php' ) ), '/', '.' );
		}

		return array(
			'attributes' => $variables['a'],
			'block'      => $variables['b'],
			'context'    => $variables['c'],
			'path'       => $definition->template,
			'blade'      => array(
				'path'      => $root,
				'templates' => $views,
			),
		);
	}
}
