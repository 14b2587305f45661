<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Support;

use Blockstudio\Build;
use PHPUnit\Framework\AssertionFailedError;
use PHPUnit\Framework\Attributes\Depends;
use WP_Block_Type_Registry;

final class TestCaseTest extends TestCase {
	public function test_a_test_may_change_anything(): array {
		$theme = $this->theme(
			array(
				'blockstudio/note/block.json' => array(
					'name'        => 'test/note',
					'title'       => 'Note',
					'blockstudio' => true,
				),
				'blockstudio/note/index.php'  => '<p>A note</p>',
			)
		);
		$this->log_in();
		add_filter( 'test_filter', '__return_true' );
		update_option( 'test_option', 'set' );
		$GLOBALS['wpdb']->query( 'CREATE TABLE test_table ( id int )' );
		wp_enqueue_style( 'test-style', '/test.css', array(), '1' );
		wp_enqueue_script_module( 'test-module', '/test.js', array(), '1' );
		wp_add_inline_script( 'wp-hooks', 'test()' );
		$_GET['test'] = '1';

		$this->assertStringContainsString( 'A note', do_blocks( '<!-- wp:test/note /-->' ) );

		return array( $theme, $this->post() );
	}

	#[Depends( 'test_a_test_may_change_anything' )]
	public function test_the_next_test_sees_none_of_it( array $earlier ): void {
		[ $theme, $post ] = $earlier;

		$this->assertDirectoryDoesNotExist( $theme );
		$this->assertNotSame( $theme, get_stylesheet_directory() );
		$this->assertSame( array(), Build::blocks() );
		$this->assertFalse( WP_Block_Type_Registry::get_instance()->is_registered( 'test/note' ) );
		$this->assertSame( 0, get_current_user_id() );
		$this->assertFalse( has_filter( 'test_filter' ) );
		$this->assertFalse( get_option( 'test_option' ) );
		$this->assertNull( get_post( $post ) );
		$this->assertTrue( $GLOBALS['wpdb']->query( 'CREATE TABLE test_table ( id int )' ) );
		$this->assertFalse( wp_style_is( 'test-style' ) );
		$this->assertFalse( wp_scripts()->get_data( 'wp-hooks', 'after' ) );
		$this->assertSame( array(), $_GET );

		$this->expectOutputString( '' );
		wp_script_modules()->print_enqueued_script_modules();
	}

	public function test_a_restart_leaves_one_plugin_hooked(): void {
		$count  = static fn(): int => count( array_merge( ...$GLOBALS['wp_filter']['rest_api_init']->callbacks ) );
		$before = $count();

		$this->restart_plugin();

		$this->assertSame( $before, $count() );
	}

	public function test_a_notice_is_a_failure(): void {
		$notices = new Notices();
		$notices->start();
		_doing_it_wrong( 'test_function', 'Misused.', '1.0' );
		$notices->stop();

		$this->expectException( AssertionFailedError::class );
		$this->expectExceptionMessage( 'Misused.' );
		$notices->verify();
	}

	public function test_a_notice_can_be_expected(): void {
		$this->expect_notice( 'Misused.' );

		_doing_it_wrong( 'test_function', 'Misused.', '1.0' );
	}
}
