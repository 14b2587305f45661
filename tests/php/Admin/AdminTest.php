<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Admin;

use Blockstudio\Admin\BuildNotice;
use Blockstudio\Admin\FormerEntry;
use Blockstudio\Admin\ProblemList;
use Blockstudio\Admin\Screen;
use Blockstudio\Plugin;
use Blockstudio\Project\Bundle;
use Blockstudio\Tests\Support\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class AdminTest extends TestCase {
	private const ROUTES = '/blockstudio/v1/admin';

	#[TestWith( array( 'GET', '/blocks' ) )]
	#[TestWith( array( 'GET', '/problems' ) )]
	#[TestWith( array( 'DELETE', '/problems/recorded' ) )]
	public function test_a_route_is_for_administrators_while_the_screen_is_enabled( string $method, string $route ): void {
		$status = fn(): int => $this->rest( $method, self::ROUTES . $route )->get_status();
		$this->assertSame( 401, $status() );

		$this->log_in( 'editor' );
		$this->assertSame( 403, $status() );

		$this->log_in();
		$this->assertSame( 200, $status() );

		add_filter( 'blockstudio/admin/enabled', '__return_false' );
		$this->restart_plugin();
		$this->assertSame( 404, $status() );
	}

	public function test_the_filter_removes_the_page_and_the_link_to_it(): void {
		$this->theme( array( 'blockstudio/a/block.json' => '{' ) );
		$this->log_in();
		$this->open_admin();

		add_filter( 'blockstudio/admin/enabled', '__return_false' );
		do_action( 'admin_menu' );
		$this->assertSame( '', menu_page_url( 'blockstudio-admin', false ) );
		$this->assertSame( '', $this->health( 'blockstudio_problems' )['actions'] );

		remove_filter( 'blockstudio/admin/enabled', '__return_false' );
		do_action( 'admin_menu' );
		$this->assertSame( admin_url( 'tools.php?page=blockstudio-admin' ), menu_page_url( 'blockstudio-admin', false ) );
		$this->assertStringContainsString( 'tab=problems', $this->health( 'blockstudio_problems' )['actions'] );
	}

	public function test_blocks_of_each_kind_are_listed_with_their_own_fields(): void {
		$fields = array(
			array(
				'id'   => 'a',
				'type' => 'text',
			),
			array(
				'id'   => 'b',
				'type' => 'toggle',
			),
		);
		$theme  = $this->theme(
			array(
				'blockstudio/card/block.json'  => array(
					'name'        => 'test/card',
					'title'       => 'A card',
					'category'    => 'text',
					'supports'    => array( 'align' => true ),
					'blockstudio' => array( 'attributes' => $fields ),
				),
				'blockstudio/card/index.php'   => '',
				'blockstudio/part/block.json'  => array(
					'name'        => 'test/part',
					'blockstudio' => array( 'component' => true ),
				),
				'blockstudio/part/index.php'   => '',
				'blockstudio/plain/block.json' => array(
					'name'       => 'test/plain',
					'apiVersion' => 2,
					'attributes' => array( 'a' => array( 'type' => 'string' ) ),
				),
			)
		);
		$folder = 'themes/' . basename( $theme ) . '/blockstudio';
		$this->log_in();

		$this->assertSame(
			array(
				array( 'test/card', 'A card', 'text', 3, 'server', 2, "$folder/card" ),
				array( 'test/part', 'Part', '', 3, 'component', 0, "$folder/part" ),
				array( 'test/plain', 'test/plain', '', 2, 'static', 1, "$folder/plain" ),
			),
			array_map( 'array_values', $this->rest( 'GET', self::ROUTES . '/blocks' )->get_data() )
		);
	}

	public function test_site_health_shows_problems_as_text(): void {
		$this->theme();
		$this->open_admin();
		$this->assertSame( 'good', $this->health( 'blockstudio_problems' )['status'] );

		$this->theme( array( 'blockstudio.json' => '{ "ui": { "<i>&amp;": 1 } }' ) );
		$result = $this->health( 'blockstudio_problems' );

		$this->assertSame( array( 'recommended', 'Blockstudio found 1 problem' ), array( $result['status'], $result['label'] ) );
		$this->assertStringContainsString( 'blockstudio.json:1</code>', $result['description'] );
		$this->assertStringContainsString( 'ui/&lt;i&gt;&amp;amp;', $result['description'] );
	}

	public function test_site_health_names_a_cache_folder_that_cannot_be_written(): void {
		$this->open_admin();
		$this->assertSame( 'good', $this->health( 'blockstudio_cache' )['status'] );

		// Not even root can make a folder inside a file.
		$blocked = $this->files( array( 'file' => '' ) ) . '/file/cache';
		add_filter( 'blockstudio/settings/cache/path', static fn(): string => $blocked );
		$this->assertSame( 'recommended', $this->health( 'blockstudio_cache' )['status'] );
		$this->assertStringContainsString( '/file/cache', $this->health( 'blockstudio_cache' )['description'] );

		add_filter( 'blockstudio/settings/cache/enabled', '__return_false' );
		$this->assertStringContainsString( 'turned off', $this->health( 'blockstudio_cache' )['label'] );
	}

	public function test_an_unbuilt_checkout_tells_only_administrators_what_to_run(): void {
		$notice = new BuildNotice( array( new Bundle( 'never-built', 'test' ) ) );

		$this->log_in( 'editor' );
		$this->assertSame( '', $this->printed_by( $notice->render( ... ) ) );

		$this->log_in();
		$this->assertStringContainsString( 'Run <code>npm run build</code> in <code>' . BLOCKSTUDIO_DIR . '</code>', $this->printed_by( $notice->render( ... ) ) );
	}

	public function test_an_unbuilt_checkout_still_lists_its_problems(): void {
		$this->theme( array( 'blockstudio/a/block.json' => "{\n\"name\" }" ) );
		$this->log_in();
		( new Screen( new Bundle( 'never-built', 'test' ), new ProblemList( Plugin::instance()->doctor(), Plugin::instance()->log ) ) )->register();
		do_action( 'admin_menu' );

		$hook = get_plugin_page_hookname( 'blockstudio-admin', 'tools.php' );
		$page = $this->printed_by( static fn() => do_action( $hook ) );

		$this->assertStringContainsString( 'a/block.json:2</code><br>Invalid JSON', $page );
	}

	public function test_the_former_entry_counts_as_the_plugin_and_is_listed_once(): void {
		update_option( 'active_plugins', array( 'blockstudio/blockstudio.php', 'other/blockstudio.php', 'blockstudio/plugin.php' ) );
		update_site_option( 'active_sitewide_plugins', array( 'blockstudio/blockstudio.php' => 5 ) );
		( new FormerEntry( BLOCKSTUDIO_FILE ) )->register();

		$this->assertSame( array( 'blockstudio/plugin.php', 'other/blockstudio.php' ), get_option( 'active_plugins' ) );
		$this->assertSame( array( 'blockstudio/plugin.php' => 5 ), get_site_option( 'active_sitewide_plugins' ) );
	}

	private function open_admin(): void {
		set_current_screen( 'tools' );
		$this->restart_plugin();
	}

	private function health( string $test ): array {
		return apply_filters( 'site_status_tests', array() )['direct'][ $test ]['test']();
	}

	private function printed_by( callable $callback ): string {
		ob_start();
		$callback();

		return ob_get_clean();
	}
}
