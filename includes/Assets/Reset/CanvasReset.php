<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Reset;

use Blockstudio\Markup\Scanner;
use Blockstudio\Markup\Splicer;
use Blockstudio\Project\Bundle;
use Blockstudio\Project\Settings\SettingsStore;
use WP_Block_Editor_Context;
use WP_Post;

/**
 * Applies `assets/reset` and `blockEditor/enhance` to the editor's canvas. CoreStyles has dealt with the block library.
 *
 * @internal
 */
final class CanvasReset {
	private const ADMIN_SHEETS = array( 'common', 'forms' );

	private const CLASSIC_LAYOUT = 'wp-editor-classic-layout-styles';

	public function __construct( private readonly SettingsStore $settings ) {}

	/**
	 * @param array<string, mixed> $editor The editor's settings.
	 * @return array<string, mixed>
	 */
	public function apply( array $editor, mixed $context = null ): array {
		$post     = $context instanceof WP_Block_Editor_Context ? $context->post : null;
		$is_reset = $this->settings->get_bool( 'assets/reset/enabled' );

		if ( $is_reset ) {
			$editor = $this->reset( $editor, $post );
		}
		if ( null !== $post && in_array( $post->post_type, $this->settings->get_array( 'assets/reset/fullWidth' ), true ) ) {
			$editor = $this->widen( $editor );
		}

		return $is_reset || $this->settings->get_bool( 'blockEditor/enhance' ) ? $this->with_sheet( $editor, 'outlines' ) : $editor;
	}

	/**
	 * @param array<string, mixed> $editor
	 * @return array<string, mixed>
	 */
	private function reset( array $editor, ?WP_Post $post ): array {
		$editor['styles'] = array_values( array_filter( $editor['styles'] ?? array(), static fn( array $style ): bool => empty( $style['isGlobalStyles'] ) ) );
		// Without any style of the theme's, the editor would fall back on fonts and gaps of its own.
		$editor['styles'][] = array(
			'css'            => '',
			'__unstableType' => 'theme',
		);

		$in_editor = new Bundle( 'reset-editor', 'blockstudio-reset' );
		if ( $in_editor->is_built() ) {
			$in_editor->enqueue_script();
			$editor['__unstableResolvedAssets']['scripts'] = $this->canvas_script( $post ) . ( $editor['__unstableResolvedAssets']['scripts'] ?? '' );
		}

		$editor = $this->without_links( $editor, self::ADMIN_SHEETS );
		// The sidebar needs the presets, and the editor copies them into an iframe that has nothing with their id.
		$editor['__unstableResolvedAssets']['styles'] .= '<style id="global-styles-css-custom-properties-inline-css"></style>';

		return $this->with_sheet( $editor, 'content' );
	}

	private function canvas_script( ?WP_Post $post ): string {
		return wp_get_script_tag(
			array(
				'src'             => ( new Bundle( 'reset-canvas', 'blockstudio-reset-canvas' ) )->script_url(),
				'data-body-class' => implode( ' ', BodyClasses::of( $post ) ),
			)
		);
	}

	/**
	 * @param array<string, mixed> $editor
	 * @return array<string, mixed>
	 */
	private function widen( array $editor ): array {
		// For a canvas that is no iframe. The screen prints its styles after it has read the settings.
		add_filter( 'print_styles_array', static fn( array $handles ): array => array_diff( $handles, array( self::CLASSIC_LAYOUT ) ) );

		return $this->with_sheet( $this->without_links( $editor, array( self::CLASSIC_LAYOUT ) ), 'full-width' );
	}

	/**
	 * @param array<string, mixed> $editor
	 * @param list<string>         $handles
	 * @return array<string, mixed>
	 */
	private function without_links( array $editor, array $handles ): array {
		$html    = (string) ( $editor['__unstableResolvedAssets']['styles'] ?? '' );
		$ids     = array_map( static fn( string $handle ): string => "$handle-css", $handles );
		$scanner = new Scanner( $html );
		$splicer = new Splicer( $html );

		for ( $tag = $scanner->next_tag(); null !== $tag; $tag = $scanner->next_tag() ) {
			if ( 'link' === $tag->name && in_array( $tag->attributes()->text( 'id' ), $ids, true ) ) {
				$splicer->replace( $tag->start, $tag->end, '' );
			}
		}
		$editor['__unstableResolvedAssets']['styles'] = $splicer->result();

		return $editor;
	}

	/**
	 * @param array<string, mixed> $editor
	 * @return array<string, mixed>
	 */
	private function with_sheet( array $editor, string $name ): array {
		$editor['styles'][] = array(
			'css'            => (string) file_get_contents( BLOCKSTUDIO_DIR . "/assets/canvas/$name.css" ), // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
			'__unstableType' => 'plugin',
		);

		return $editor;
	}
}
