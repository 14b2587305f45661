<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Assets;

use Blockstudio\Tests\Support\TestCase;
use PHPUnit\Framework\Attributes\TestWith;
use WP_Block_Editor_Context;

final class ResetTest extends TestCase {
	#[TestWith( array( true, 'theme wp-block-template-skip-link' ) )]
	#[TestWith( array( false, 'wp-block-library theme wp-block-quote wp-block-quote-theme wp-block-template-skip-link' ) )]
	public function test_core_styles_go_also_when_late_or_depended_on( bool $is_reset, string $expected ): void {
		$this->use_settings( array( 'assets' => array( 'reset' => $is_reset ) ) );
		do_action( 'enqueue_block_assets' );

		$late = array( 'wp-block-quote', 'wp-block-quote-theme', 'wp-block-template-skip-link' );
		foreach ( $late as $handle ) {
			wp_deregister_style( $handle );
			wp_register_style( $handle, "/$handle.min.css", array(), '1' );
		}
		wp_register_style( 'theme', '/theme.css', array( 'wp-block-library' ), '1' );

		$this->assertSame( $expected, implode( ' ', self::links( self::printed( array( 'theme' ) ) . self::printed( $late ) ) ) );
	}

	public function test_what_a_theme_added_to_an_inlined_core_style_stays(): void {
		$folder = $this->use_settings( array( 'assets' => array( 'reset' => true ) ), array( 'core.css' => '.of-core{}' ) );
		do_action( 'enqueue_block_assets' );
		wp_deregister_style( 'wp-block-list' );
		wp_enqueue_style( 'wp-block-list', '/core.css', array(), '1' );
		wp_style_add_data( 'wp-block-list', 'path', "$folder/core.css" );
		wp_add_inline_style( 'wp-block-list', '.of-theme{}' );
		wp_maybe_inline_styles();

		$html = self::printed( array( 'wp-block-list' ) ) . self::printed( array( 'wp-block-list' ) );

		$this->assertSame( array( 1, 0 ), array( substr_count( $html, '.of-theme' ), substr_count( $html, '.of-core' ) ) );
	}

	public function test_the_canvas_loses_core_and_admin_styles_and_keeps_those_of_the_editor(): void {
		$this->use_settings( array( 'assets' => array( 'reset' => true ) ) );

		$settings = $this->editor_settings( 'post' );
		$links    = self::links( $settings['__unstableResolvedAssets']['styles'] );

		$this->assertSame( array(), array_intersect( $links, array( 'common', 'forms', 'wp-reset-editor-styles', 'wp-block-library' ) ) );
		$this->assertContains( 'wp-block-editor-content', $links );
		$this->assertNotContains( true, array_column( $settings['styles'], 'isGlobalStyles' ) );
	}

	#[TestWith( array( 'post', true ) )]
	#[TestWith( array( 'page', false ) )]
	public function test_full_width_works_alone_and_only_for_its_post_types( string $type, bool $has_layout ): void {
		$this->use_settings( array( 'assets' => array( 'reset' => array( 'fullWidth' => array( 'page' ) ) ) ) );
		// WordPress settles this when it starts, by the theme of that moment.
		add_action( 'enqueue_block_assets', static fn() => wp_enqueue_style( 'wp-editor-classic-layout-styles' ) );

		$links = self::links( $this->editor_settings( $type )['__unstableResolvedAssets']['styles'] );

		$this->assertSame( $has_layout, in_array( 'wp-editor-classic-layout-styles', $links, true ) );
		$this->assertContains( 'wp-block-library', $links );
	}

	#[TestWith( array( true ) )]
	#[TestWith( array( false ) )]
	public function test_enhance_outlines_blocks( bool $is_on ): void {
		$this->use_settings( array( 'blockEditor' => array( 'enhance' => $is_on ) ) );

		$this->assertSame( $is_on, str_contains( implode( '', array_column( $this->editor_settings( 'post' )['styles'], 'css' ) ), '.is-hovered' ) );
	}

	private function use_settings( array $settings, array $files = array() ): string {
		return $this->theme( $files + array( 'blockstudio.json' => $settings ) );
	}

	private function editor_settings( string $type ): array {
		return get_block_editor_settings( array(), new WP_Block_Editor_Context( array( 'post' => get_post( $this->post( array( 'post_type' => $type ) ) ) ) ) );
	}

	private static function printed( array $handles ): string {
		ob_start();
		wp_styles()->do_items( $handles );

		return ob_get_clean();
	}

	private static function links( string $html ): array {
		preg_match_all( '/<link [^>]*id=.([\w-]+)-css/', $html, $found );

		return $found[1];
	}
}
