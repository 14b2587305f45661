<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Editor;

use Blockstudio\Tests\Support\TestCase;
use WP_Block_Editor_Context;
use WP_Block_Pattern_Categories_Registry;

final class PoliciesTest extends TestCase {
	protected function setUp(): void {
		// The test site turns remote patterns off for its own reasons.
		remove_filter( 'should_load_remote_block_patterns', '__return_false' );
	}

	public function test_without_policies_nothing_changes(): void {
		$this->policies( array( 'blocks' => array( 'allow' => array() ) ) );
		$context = new WP_Block_Editor_Context();

		$this->assertTrue( get_allowed_block_types( $context ) );
		$this->assertSame( get_default_block_categories(), array_slice( get_block_categories( $context ), 0, -1 ) );
		$this->assertTrue( apply_filters( 'should_load_remote_block_patterns', true ) );
		$this->assertArrayNotHasKey( 'enableOpenverseMediaCategory', apply_filters( 'block_editor_settings_all', array(), $context ) );
		$this->assertSame( array( 'full' => 'Full' ), apply_filters( 'image_size_names_choose', array( 'full' => 'Full' ) ) );
	}

	public function test_deny_beats_allow_and_saved_blocks_still_render(): void {
		$this->policies(
			array(
				'blocks' => array(
					'allow' => array( 'core/list*', '*/search', 'none/such', 'core/c.de' ),
					'deny'  => array( 'core/search' ),
				),
			)
		);

		$this->assertEqualsCanonicalizing( array( 'core/list', 'core/list-item' ), get_allowed_block_types( new WP_Block_Editor_Context() ) );
		$this->assertStringContainsString( '<form', do_blocks( '<!-- wp:search /-->' ) );
	}

	public function test_deny_starts_from_all_blocks_or_from_the_list_already_set(): void {
		add_filter( 'blockstudio/settings/block_editor/blocks/deny', static fn(): array => array( 'core/code' ) );
		$allowed = static fn(): mixed => get_allowed_block_types( new WP_Block_Editor_Context() );

		$this->assertContains( 'core/paragraph', $allowed() );
		$this->assertNotContains( 'core/code', $allowed() );

		add_filter( 'allowed_block_types_all', static fn(): array => array( 'core/code', 'core/quote' ), 100 );
		$this->assertSame( array( 'core/quote' ), $allowed() );

		add_filter( 'allowed_block_types_all', '__return_false', 101 );
		$this->assertFalse( $allowed() );
	}

	public function test_block_categories_are_dropped_renamed_and_ordered(): void {
		$rules = array(
			'allow'  => array( 'text', 'media', 'design', 'embed', 'blockstudio' ),
			'deny'   => array( 'embed' ),
			'rename' => array(
				'text' => 'Words',
				'none' => 'None',
			),
			'order'  => array( 'blockstudio', 'none', 'design', 'embed' ),
		);
		$this->policies( array( 'blocks' => array( 'categories' => $rules ) ) );

		$this->assertSame( array( 'Blockstudio', 'Design', 'Words', 'Media' ), array_column( get_block_categories( new WP_Block_Editor_Context() ), 'title' ) );
	}

	public function test_pattern_categories_are_dropped_renamed_and_ordered(): void {
		$this->policies(
			array(
				'patterns' => array(
					'categories' => array(
						'deny'   => array( 'banner' ),
						'rename' => array( 'text' => 'Prose' ),
						'order'  => array(
							'footer',
							'text',
						),
					),
				),
			)
		);
		do_action( 'wp_loaded' );
		$labels = array_column( WP_Block_Pattern_Categories_Registry::get_instance()->get_all_registered(), 'label', 'name' );

		$this->assertSame(
			array(
				'footer'  => 'Footers',
				'text'    => 'Prose',
				'buttons' => 'Buttons',
			),
			array_slice( $labels, 0, 3 )
		);
		$this->assertArrayNotHasKey( 'banner', $labels );
	}

	public function test_media_widgets_and_remote_patterns(): void {
		$this->policies(
			array(
				'blocks'   => array( 'legacyWidgets' => array( 'hide' => array( 'meta', 'text' ) ) ),
				'patterns' => array( 'remote' => false ),
				'media'    => array(
					'openverse'  => false,
					'imageSizes' => array(
						'allow' => array( 'large', 'full' ),
						'deny'  => array( 'full' ),
					),
				),
			)
		);

		$this->assertSame( array( 'text', 'meta' ), apply_filters( 'widget_types_to_hide_from_legacy_widget_block', array( 'text' ) ) );
		$this->assertFalse( apply_filters( 'should_load_remote_block_patterns', true ) );
		$this->assertFalse( get_block_editor_settings( array(), new WP_Block_Editor_Context() )['enableOpenverseMediaCategory'] );
		$this->assertSame( array( 'large' ), array_column( get_default_block_editor_settings()['imageSizes'], 'slug' ) );
	}

	public function test_the_block_directory_can_be_turned_off(): void {
		$is_loaded = static function (): bool {
			add_action( 'enqueue_block_editor_assets', 'wp_enqueue_editor_block_directory_assets' );
			wp_dequeue_script( 'wp-block-directory' );
			do_action( 'enqueue_block_editor_assets' );

			return wp_script_is( 'wp-block-directory' );
		};
		$this->assertTrue( $is_loaded() );

		$this->policies( array( 'blocks' => array( 'directory' => false ) ) );
		$this->assertFalse( $is_loaded() );
	}

	private function policies( array $policies ): void {
		$this->theme( array( 'blockstudio.json' => array( 'blockEditor' => $policies ) ) );
	}
}
