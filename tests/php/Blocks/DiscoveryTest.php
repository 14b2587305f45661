<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Blocks;

use Blockstudio\Build;
use Blockstudio\Tests\Support\BlockTestCase;
use PHPUnit\Framework\Attributes\TestWith;
use WP_Block_Type_Registry;

final class DiscoveryTest extends BlockTestCase {
	public function test_blocks_are_found_at_any_depth_but_not_in_skipped_folders(): void {
		$files = array();
		foreach ( array( 'top', 'top/a/b/deep', '2024', 'node_modules/package', '.git/hidden', 'top/_dist' ) as $folder ) {
			$files[ "blockstudio/$folder/block.json" ] = self::manifest( 'b' . trim( basename( $folder ), '_' ) );
			$files[ "blockstudio/$folder/index.php" ]  = $folder;
		}
		$this->theme( $files );

		$this->assertSame( array( 'test/b2024', 'test/btop', 'test/bdeep' ), array_keys( Build::blocks() ) );
		$this->assertSame( '2024', self::shown( 'b2024' ) );
	}

	public function test_the_path_filter_replaces_the_default_folder(): void {
		$other = $this->files(
			array(
				'block.json' => self::manifest( 'other' ),
				'index.php'  => 'x',
			)
		);
		add_filter( 'blockstudio/path', static fn() => "$other/" );
		$this->theme(
			array(
				'blockstudio/a/block.json' => self::manifest( 'a' ),
				'blockstudio/a/index.php'  => 'x',
			)
		);

		$this->assertSame( array( 'test/other' ), array_keys( Build::blocks() ) );
	}

	public function test_an_instance_fires_its_actions_once_around_its_sorted_init_files(): void {
		$init   = static fn( string $name ): string => "<?php do_action( 'blockstudio/file/$name' );";
		$folder = $this->files(
			array(
				'b/init.php'   => $init( 'b' ),
				'a/init-z.php' => $init( 'az' ),
				'a/init-a.php' => $init( 'aa' ),
				'a/other.php'  => $init( 'no' ),
			)
		);
		$name   = substr( $folder, strlen( WP_CONTENT_DIR ) + 1 );
		$fired  = array();
		add_action(
			'all',
			static function ( $hook ) use ( &$fired ) {
				$fired = array_merge( $fired, preg_grep( '~^blockstudio/(init|file)~', array( $hook ) ) );
			}
		);

		Build::init( "$folder/missing" );
		Build::init( array( 'dir' => $folder ) );
		Build::init( "$folder/a/.." );

		$this->assertSame( array( 'init/before', "init/before/$name", 'file/aa', 'file/az', 'file/b', 'init', "init/$name" ), str_replace( 'blockstudio/', '', $fired ) );
	}

	public function test_a_broken_init_file_is_reported_and_stops_nothing_else(): void {
		$this->block(
			'a',
			'Fine',
			files: array(
				'init-1.php' => "<?php\n\nnot php(",
				'init-2.php' => "<?php do_action( 'second_file' );",
			)
		);

		$this->assertSame( 1, did_action( 'second_file' ) );
		$this->assertSame( 'Fine', self::shown( 'a' ) );
		$this->assertSame( array( 'init_file_failed init-1.php:3' ), self::problems() );
	}

	#[TestWith( array( "{\n\"name\": \"test/b\"\n\"blockstudio\": true }", true, 'invalid_json' ) )]
	#[TestWith( array( "{\n\"name\": \"Test/B\", \"blockstudio\": true }", true, 'invalid_name block.json:2' ) )]
	#[TestWith( array( '{ "name": "test/3d", "blockstudio": true }', true, 'invalid_name block.json:1' ) )]
	#[TestWith( array( '{ "blockstudio": true }', true, 'invalid_name block.json:1' ) )]
	#[TestWith( array( "{\n\"name\": \"test/b\", \"blockstudio\": true }", false, 'missing_template block.json:2' ) )]
	#[TestWith( array( "{\n\"name\": \"test/b\",\n\"blockStudio\": true }", true, 'unknown_key block.json:3' ) )]
	#[TestWith( array( "{\n\"name\": \"test/b\", \"blockstudio\": { \"override\": true } }", true, 'orphan_override block.json:2' ) )]
	#[TestWith( array( "{\n\"name\": \"core/quote\", \"blockstudio\": true }", true, 'duplicate_name block.json:2' ) )]
	public function test_a_faulty_folder_is_reported_and_harms_no_other( string $json, bool $has_template, string $problem ): void {
		$this->block( 'a', 'Fine', files: array( 'b/block.json' => $json ) + ( $has_template ? array( 'b/index.php' => 'Faulty' ) : array() ) );

		$this->assertSame( 'Fine', do_blocks( self::saved( 'a' ) . self::saved( 'b' ) . self::saved( 'core/quote' ) ) );
		$this->assertCount( 1, self::problems() );
		$this->assertStringStartsWith( $problem, self::problems()[0] );
	}

	public function test_of_two_blocks_with_one_name_the_later_counts(): void {
		$this->block(
			'a',
			'First',
			files: array(
				'z/block.json' => self::manifest( 'a' ),
				'z/index.php'  => 'Second',
			)
		);
		$this->assertSame( 'Second', self::shown( 'a' ) );

		$this->block( 'a', 'Third' );
		$this->assertSame( 'Third', self::shown( 'a' ) );
		$this->assertSame( array_fill( 0, 2, 'duplicate_name block.json:2' ), self::problems() );
	}

	#[TestWith( array( '' ) )]
	#[TestWith( array( "\u{FEFF}" ) )]
	public function test_an_ordinary_block_is_registered_from_its_build_folder( string $mark ): void {
		$json = $mark . self::manifest( 'plain', '"apiVersion": 3, "render": "file:./render.php"' );
		Build::init(
			$this->files(
				array(
					'build/block.json' => $json,
					'build/render.php' => 'Built',
					'src/block.json'   => $json,
					'src/render.php'   => 'Source',
				)
			)
		);

		$this->assertSame( 'Built', self::shown( 'plain' ) );
		$this->assertSame( array(), Build::blocks() );
	}

	public function test_links_are_followed_without_looping(): void {
		$target = $this->files(
			array(
				'block.json' => self::manifest( 'linked' ),
				'index.php'  => '<?php echo $b["url"];',
			)
		);
		$folder = $this->files( array() );
		symlink( $target, "$folder/a b" );
		symlink( $folder, "$folder/loop" );
		Build::init( $folder );

		$this->assertSame( content_url( substr( $folder, strlen( WP_CONTENT_DIR ) ) . '/a%20b' ), self::shown( 'linked' ) );
		$this->assertSame( array(), self::problems() );
	}

	public function test_a_path_with_backslashes_names_the_same_folder(): void {
		Build::init(
			strtr(
				$this->files(
					array(
						'block.json' => self::manifest( 'a' ),
						'index.php'  => 'Found',
					)
				),
				'/',
				'\\'
			)
		);

		$this->assertSame( 'Found', self::shown( 'a' ) );
	}

	#[TestWith( array( '["blockstudio"]', true ) )]
	#[TestWith( array( '[]', true ) )]
	#[TestWith( array( '["blockstudio", "absent"]', false ) )]
	#[TestWith( array( '{"blockstudio": {"version": "7"}}', true ) )]
	#[TestWith( array( '{"blockstudio": {"version": "> 6.9"}}', true ) )]
	#[TestWith( array( '{"blockstudio": {"version": "<7"}}', false ) )]
	#[TestWith( array( '{"blockstudio": {"version": "latest"}}', false ) )]
	public function test_plugin_dependencies( string $dependencies, bool $is_met ): void {
		$this->block( 'a', 'x', "\"blockstudio\": {\n\"pluginDependencies\": $dependencies }" );

		$this->assertSame( $is_met, WP_Block_Type_Registry::get_instance()->is_registered( 'test/a' ) );
		$this->assertSame( $is_met ? array() : array( 'unmet_dependency block.json:4' ), self::problems() );
	}
}
