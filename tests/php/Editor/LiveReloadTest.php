<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Editor;

use Blockstudio\Editor\LiveReload\LiveReload;
use Blockstudio\Tests\Support\BlockTestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class LiveReloadTest extends BlockTestCase {
	private const ROUTE = '/blockstudio/v1/editor/changes';

	#[TestWith( array( 'index.php', 'two', array( 'blocks' ) ) )]
	#[TestWith( array( 'index.php', 'one', array() ) )]
	#[TestWith( array( 'parts/icon.svg', '<svg/>', array( 'blocks' ) ) )]
	#[TestWith( array( 'block.json', '{', array( 'blocks', 'styles', 'scripts' ) ) )]
	#[TestWith( array( 'parts/_color.scss', '$c: tan;', array( 'styles' ) ) )]
	#[TestWith( array( 'script.js', 'two();', array( 'scripts' ) ) )]
	#[TestWith( array( '.index.php.swp', 'two', array() ) )]
	public function test_a_saved_file_changes_only_its_own_stamp( string $file, string $text, array $expected ): void {
		add_filter( 'blockstudio/editor/live_reload', '__return_true' );
		$theme = $this->theme(
			array(
				'blockstudio/a/block.json'        => self::manifest( 'a' ),
				'blockstudio/a/index.php'         => 'one',
				'blockstudio/a/script.js'         => 'one();',
				'blockstudio/a/style.scss'        => '@import "parts/color"; a { color: $c; }',
				'blockstudio/a/parts/_color.scss' => '$c: red;',
			)
		);
		$this->log_in( 'author' );
		$before = $this->rest( 'GET', self::ROUTE )->get_data()['stamps'];

		$this->files( array( "blockstudio/a/$file" => $text ), $theme );
		$this->restart_plugin();
		$reply = $this->rest( 'GET', self::ROUTE, $before )->get_data();

		$this->assertSame( $expected, array_keys( array_diff_assoc( $reply['stamps'], $before ) ) );
		$this->assertEqualsCanonicalizing( array_diff( array( 'stamps', ...$expected ), array( 'scripts' ) ), array_keys( $reply ) );
	}

	public function test_only_those_who_edit_may_ask(): void {
		add_filter( 'blockstudio/editor/live_reload', '__return_true' );
		$of_another = $this->post( array( 'post_author' => $this->user() ) );

		$this->assertSame( 401, $this->rest( 'GET', self::ROUTE )->get_status() );
		$this->log_in( 'subscriber' );
		$this->assertSame( 403, $this->rest( 'GET', self::ROUTE )->get_status() );
		$this->log_in( 'author' );
		$this->assertSame( 403, $this->rest( 'GET', self::ROUTE, array( 'postId' => $of_another ) )->get_status() );
	}

	public function test_turned_off_there_is_no_route(): void {
		add_filter( 'blockstudio/editor/live_reload', '__return_false' );
		$this->log_in( 'administrator' );

		$this->assertSame( 404, $this->rest( 'GET', self::ROUTE )->get_status() );
	}

	#[TestWith( array( 'local', '', true ) )]
	#[TestWith( array( 'development', '', true ) )]
	#[TestWith( array( 'production', 'theme', true ) )]
	#[TestWith( array( 'staging', '', false ) )]
	#[TestWith( array( 'production', '', false ) )]
	public function test_it_is_on_only_in_development( string $environment, string $mode, bool $expected ): void {
		$this->assertSame( $expected, LiveReload::is_wanted_in( $environment, $mode ) );
	}
}
