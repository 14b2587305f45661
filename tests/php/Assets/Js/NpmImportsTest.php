<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Assets\Js;

use Blockstudio\Plugin;
use PHPUnit\Framework\Attributes\TestWith;
use WP_Error;

final class NpmImportsTest extends ScriptTestCase {
	private static $server;

	private static array $pipes = array();

	private static string $host;

	public static function setUpBeforeClass(): void {
		self::$server = proc_open( array( 'node', dirname( __DIR__, 3 ) . '/fixtures/npm-host/server.mjs' ), array( array( 'pipe', 'r' ), array( 'pipe', 'w' ) ), self::$pipes );
		self::$host   = trim( fgets( self::$pipes[1] ) );
	}

	public static function tearDownAfterClass(): void {
		proc_close( self::$server );
	}

	protected function setUp(): void {
		$this->requests();
		add_filter( 'blockstudio/assets/npm/host', static fn(): string => self::$host );
		add_filter( 'pre_http_request', static fn( $answer, $options, $url ) => str_starts_with( $url, self::$host . '/' ) ? false : new WP_Error( 'offline', $url ), PHP_INT_MAX, 3 );
	}

	public function test_every_form_of_import_is_downloaded_once(): void {
		$folder = $this->block_folder(
			array(
				'script.js' => <<<'JS'
					import one, { named, text } from "npm:one@1.0.0"
					let last = 'x'
					import"npm:one@1.0.0/css/a.css";import 'blockstudio/one@1.0.0/b.css';
					[ last ] = [ 'y' ]
					import 'npm:effect@1.0.0';
					export{default as again}from'blockstudio/one@1.0.0';
					console.log( one, named, text, last, ( await import( 'npm:@org/two@2/a/b' ) ).default );
					JS,
			)
		);
		$output = $this->compile( "$folder/script.js" );
		$asked  = $this->requests();

		$this->assertSame( array(), $output->problems );
		$this->assertSame( array_unique( $asked ), $asked );
		$this->assertSame( "effect\none 2 import\"/none\" y two", $this->run_in_node( $output->text ) );
		$this->assertSame( $this->run_in_node( $output->text ), $this->run_in_node( $this->compile( "$folder/script.js", true )->text ) );
		$this->assertSame( array(), $this->requests() );
		$this->assertCount( 2, $output->modules, 'What is imported later is not preloaded.' );

		[ $first, $second ] = $output->stylesheets;
		$this->assertSame( '.b{}', file_get_contents( $second ) );
		$this->assertSame( 1, preg_match( '~^\.a{src:url\("\./(\w+\.woff2)#x"\),url\(gone\.png\),url\(run\.php\),url\(data:x/y\.png\)}$~', file_get_contents( $first ), $font ) );
		$this->assertStringEqualsFile( dirname( $first ) . "/$font[1]", 'font' );
	}

	public function test_helpers_import_from_npm_and_stay_one_instance(): void {
		$folder = $this->block_folder(
			array(
				'a.js'            => 'import { value } from "./lib/outer.js"; console.log( value() );',
				'b.js'            => 'import "./lib/deep/npm.js";',
				'lib/outer.js'    => 'import { one } from "./deep/npm.js"; import plain from "./plain.js"; export const value = () => one + plain;',
				'lib/plain.js'    => 'export default "!";',
				'lib/deep/npm.js' => 'import "../outer.js"; import "npm:one@1.0.0/b.css"; export { default as one } from "npm:one@1.0.0"; console.log( "ran" );',
			)
		);
		$first  = $this->compile( "$folder/a.js" );

		$this->assertSame( "ran\none!", $this->run_in_node( $first->text . $this->compile( "$folder/b.js" )->text ) );
		$this->assertCount( 1, $first->stylesheets );
		$this->assertContains( "file://$folder/lib/plain.js", $first->modules );

		$this->files( array( 'lib/deep/npm.js' => 'export { named as one } from "npm:one@1.0.0";' ), $folder );
		$this->assertSame( '2!', $this->run_in_node( $this->compile( "$folder/a.js" )->text ) );
	}

	public function test_shipped_copies_need_no_network_and_load_once(): void {
		$files = array(
			'script.js'                       => 'import a from "npm:@org/x@1.2.3"; import b from "npm:x@1.2.3/a/b"; import "npm:x@1.2.3/css/x.css"; console.log( a, b );',
			'_dist/modules/@org-x/1.2.3.js'   => 'export default "a";',
			'_dist/modules/x/1.2.3/a/b.js'    => 'export default "b";',
			'_dist/modules/x/1.2.3-css-x.css' => '.x{}',
		);
		$first = $this->compile( $this->block_folder( $files ) . '/script.js' );

		$this->assertSame( 'a b', $this->run_in_node( $first->text ) );
		$this->assertStringEqualsFile( $first->stylesheets[0], '.x{}' );
		$this->assertSame( $first->text, $this->compile( $this->block_folder( $files ) . '/script.js' )->text );

		$patched = $this->block_folder( array( '_dist/modules/x/1.2.3/a/b.js' => 'export default "patched";' ) + $files );
		$this->assertSame( 'a patched', $this->run_in_node( $this->compile( "$patched/script.js" )->text ) );
		$this->assertSame( array(), $this->requests() );
	}

	#[TestWith( array( 'missing', 'status 404' ) )]
	#[TestWith( array( 'broken', 'status 500' ) )]
	#[TestWith( array( 'page', 'a web page' ) )]
	#[TestWith( array( 'hollow', 'nothing.mjs answered with status 404' ) )]
	#[TestWith( array( 'loop', 'redirects too often' ) )]
	public function test_a_failure_is_reported_and_tried_again_only_later( string $name, string $reason ): void {
		$path    = $this->files( array( 'a.js' => "\nimport 'npm:$name@1.0.0';" ) ) . '/a.js';
		$problem = $this->compile( $path )->problems[0];

		$this->assertStringContainsString( $reason, $problem->message );
		$this->assertSame( array( $path, 2 ), array( $problem->file, $problem->line ) );
		$this->assertSame( array(), glob( Plugin::instance()->cache->path( 'npm/*.js' ) ) );

		$asked = $this->requests();
		$this->assertEquals( array( $problem ), $this->compile( $path )->problems );
		$this->assertSame( array(), $this->requests() );

		touch( glob( Plugin::instance()->cache->path( 'npm/*.failed' ) )[0], time() - HOUR_IN_SECONDS );
		$this->compile( $path );
		$this->assertSame( $asked, $this->requests() );
	}

	public function test_a_silent_host_is_waited_for_once(): void {
		add_filter( 'http_request_args', static fn( array $options ): array => array( 'timeout' => 1 ) + $options );
		$output = $this->compile( $this->files( array( 'a.js' => 'import "npm:silent@1.0.0"; import "npm:silent@1.0.0/a.css";' ) ) . '/a.js' );

		$this->assertCount( 2, $output->problems );
		$this->assertStringContainsString( 'did not answer', $output->problems[1]->message );
		$this->assertSame( array( '/silent@1.0.0?bundle' ), $this->requests() );
	}

	public function test_malformed_specifiers_are_refused_before_any_request_or_write(): void {
		$specifiers = array( 'npm:one', 'npm:', 'npm:one@', 'npm:../one@1', 'npm:one@../..', 'npm:one@1/../../a', 'npm:one@1/..', 'npm:@../a@1', 'npm:one@1/%2e%2e/a', 'npm:one@1/a\\\\b', 'npm:one@1\\0', 'blockstudio/../a@1' );
		$output     = $this->compile( $this->files( array( 'a.js' => 'import "' . implode( '"; import "', $specifiers ) . '";' ) ) . '/a.js' );

		$this->assertSame( array_fill( 0, count( $specifiers ), 'npm_import_failed' ), array_column( $output->problems, 'code' ) );
		$this->assertSame( array(), $this->requests() );
		$this->assertDirectoryDoesNotExist( Plugin::instance()->cache->path( 'npm' ) );
	}

	private function requests(): array {
		return json_decode( file_get_contents( self::$host . '/requests' ) );
	}
}
