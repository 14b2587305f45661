<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Profiler;

use Blockstudio\Plugin;
use Blockstudio\Profiler\Audience;
use Blockstudio\Profiler\Metric;
use Blockstudio\Profiler\Profile;
use Blockstudio\Profiler\ServerTiming;
use Blockstudio\Tests\Support\BlockTestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class ProfilerTest extends BlockTestCase {
	public function test_the_panel_lists_what_ran_with_its_count(): void {
		$_GET['blockstudio-perf'] = '';
		$this->theme();
		$this->log_in( 'contributor' );
		$this->block( 'a', 'x', files: array( 'style.scss' => 'a{b{color:red}}' ) );
		$this->block( 'a', '', '"blockstudio": {"override": true}' );
		$this->block( 'b', '', files: array( 'index.twig' => 'y' ) );
		$this->block( 'unused', 'x' );
		do_blocks( self::saved( 'a' ) . self::saved( 'a' ) . self::saved( 'b' ) );

		$this->assertEquals(
			array_fill_keys( array( 'total', 'discovery', 'registration', 'overrides', 'assets', 'asset-processing' ), '' ) + array(
				'phase:transform'  => '3',
				'phase:template'   => '2',
				'phase:twig'       => '1',
				'phase:components' => '3',
				'block:test/a'     => '2',
				'block:test/b'     => '1',
			),
			self::panel()
		);
	}

	#[TestWith( array( true, 'editor', true ) )]
	#[TestWith( array( true, 'subscriber', false ) )]
	#[TestWith( array( false, 'editor', false ) )]
	public function test_the_setting_shows_the_panel_to_those_who_edit( bool $is_on, string $role, bool $has_panel ): void {
		$this->theme( array( 'blockstudio.json' => array( 'dev' => array( 'perf' => $is_on ) ) ) );
		$this->log_in( $role );

		$this->assertSame( $has_panel, isset( self::panel()['total'] ) );
	}

	#[TestWith( array( '1', null, Audience::Header ) )]
	#[TestWith( array( 'yes', null, Audience::Nothing ) )]
	#[TestWith( array( '1', 'subscriber', Audience::Nothing ) )]
	public function test_an_anonymous_local_request_gets_the_header( string $value, ?string $role, Audience $expected ): void {
		$_GET['blockstudio-perf'] = $value;
		$_SERVER['REMOTE_ADDR']   = '127.0.0.1';
		add_filter( 'home_url', static fn(): string => 'http://localhost' );
		if ( null !== $role ) {
			$this->log_in( $role );
		}

		$this->assertSame( $expected, Audience::of_request() );
	}

	#[TestWith( array( 'local', '192.0.2.1', 'https://example.com', true ) )]
	#[TestWith( array( 'production', '::1', 'http://shop.test:8080', true ) )]
	#[TestWith( array( 'production', '127.0.0.1', 'https://example.com', false ) )]
	#[TestWith( array( 'production', '192.0.2.1', 'http://localhost', false ) )]
	public function test_a_live_site_behind_a_proxy_is_not_local( string $environment, string $address, string $home, bool $expected ): void {
		$this->assertSame( $expected, Audience::is_local( $environment, $address, $home ) );
	}

	public function test_a_run_within_a_run_adds_no_time_of_its_own(): void {
		$profile = new Profile();
		$outer   = $profile->time( 'block:a/b' );
		$profile->time( 'block:a/b' );
		$metric = $profile->metrics()[1];

		$this->assertSame( array( 2, 0.0 ), array( $metric->count, $metric->milliseconds ) );
		unset( $outer );
		$this->assertGreaterThan( 0, $metric->milliseconds );
	}

	public function test_the_header_stays_one_short_line(): void {
		$this->assertSame(
			'total;dur=1234.50;desc="total", block-my-card;dur=0.40;desc="block:my/card (2x)", a---b;dur=0.00;desc="a---b"',
			ServerTiming::of( array( new Metric( 'total', 1234.5, 1 ), new Metric( 'block:my/card', 0.4, 2 ), new Metric( "a\"\r\nb" ) ) )
		);

		$long = ServerTiming::of( array_fill( 0, 500, new Metric( 'block:my/card', 0.4, 2 ) ) );
		$this->assertLessThan( 3000, strlen( $long ) );
		$this->assertStringEndsWith( '(2x)"', $long );
	}

	/** Metric => count. */
	private static function panel(): array {
		remove_action( 'template_redirect', 'redirect_canonical' );
		remove_action( 'template_redirect', '_wp_admin_bar_init', 0 );
		do_action( 'template_redirect' );
		preg_match_all( '~<tr><td>(.+?)</td><td>[\d.]+</td><td>(\d*)</td>~', Plugin::instance()->page_assets->finish( '<!doctype html><html><head></head><body></body></html>' ), $rows );

		return array_combine( $rows[1], $rows[2] );
	}
}
