<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Assets;

use Blockstudio\Assets\Compiling\BuildStore;
use Blockstudio\Assets\Compiling\Output;
use Blockstudio\Assets\Compiling\Task;
use Blockstudio\Assets\Source;
use Blockstudio\Plugin;
use Blockstudio\Project\Index\Freshness;
use Blockstudio\Project\Paths;
use Blockstudio\Tests\Support\BlockTestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class PipelineTest extends BlockTestCase {
	private const MINIFYING = '{"assets": {"minify": {"css": true, "js": true}}}';

	/** @var list<string> The names of the files that the last request compiled. */
	private array $compiled = array();

	private string $folder;

	public function test_a_file_without_steps_is_linked_at_its_source_and_others_under_their_hash(): void {
		$this->site(
			array(
				'a.css'        => 'a{top:0}',
				'b.scss'       => '$n: 1; b{order:$n}',
				'c.scoped.css' => 'c{top:0}',
				'd.js'         => 'run()',
				'_alone.scss'  => 'e{top:0}',
				'_part.scss'   => 'f{order:$n}',
				'none.scss'    => '$n: 1;',
			),
			'{"assets": {"inlineLimit": 0}}'
		);
		$page = $this->visit();

		$this->assertSame( array( '_alone-scss', 'a-css', 'b-scss', 'c-scoped-css', 'd-js' ), self::ids( $page ) );
		$this->assertStringContainsString( Paths::url( $this->folder ) . '/a.css?ver=', $page );
		$this->assertStringContainsString( Paths::url( $this->folder ) . '/d.js?ver=', $page );
		$this->assertStringContainsString( '.' . bs_get_scoped_class( 'test/a' ) . ' c', $page );
		$this->assertStringContainsString( '/b-' . hash_file( 'xxh64', self::stored( 'b-*.css' )[0] ) . '.css', $page );
		$this->assertSame( array(), Plugin::instance()->doctor()->problems() );

		$this->assertSame( $page, $this->visit() );
		$this->assertSame( array(), $this->compiled );
	}

	public function test_the_next_request_follows_imports_filters_and_settings(): void {
		$this->site(
			array(
				'style.scss'      => '@import "parts/one"; a { order: $n; }',
				'parts/_one.scss' => '@import "two";',
				'parts/_two.scss' => '$n: 1 !default;',
			)
		);
		$this->assertStringContainsString( 'order: 1', $this->visit() );

		foreach ( array( 2, 3 ) as $in_one_second ) {
			$this->files( array( 'parts/_two.scss' => "\$n: $in_one_second !default;" ), $this->folder );
			$this->assertStringContainsString( "order: $in_one_second", $this->visit() );
		}

		$shared = $this->files( array( '_tokens.scss' => '$n: 4;' ) );
		add_filter( 'blockstudio/assets/process/scss/importPaths', static fn( $folders ) => array( ...$folders, $shared ) );
		add_filter( 'blockstudio/assets/process/scss/prelude', static fn( $prelude, $path, $source ) => str_ends_with( $path, 'style.scss' ) && str_contains( $source, 'parts/one' ) ? '@import "tokens";' : '', 10, 3 );
		$this->assertStringContainsString( 'order: 4', $this->visit() );

		$earlier = $this->files( array( '_tokens.scss' => '$n: 5;' ) );
		add_filter( 'blockstudio/assets/process/scss/import_paths', static fn() => array( $earlier ) );
		$this->assertStringContainsString( 'order: 5', $this->visit() );

		add_filter( 'blockstudio/settings/assets/minify/css', '__return_true' );
		$this->assertStringContainsString( 'a{order:5}', $this->visit() );

		add_filter( 'blockstudio/settings/assets/process/scss_files', '__return_false' );
		$this->assertSame( array(), self::ids( $this->visit() ) );
	}

	public function test_a_setting_compiles_css_files_as_scss(): void {
		$this->site(
			array(
				'a.css'        => '@import "parts/n"; a { b { order: $n; } }',
				'broken.css'   => "a {\n order: \$unknown; }",
				'parts/n.scss' => '$n: 1;',
			),
			'{"assets": {"process": {"scss": true}, "minify": {"css": true}}}'
		);

		$this->assertStringContainsString( 'a b{order:1}', $this->visit() );
		[ $problem ] = Plugin::instance()->doctor()->problems();
		$this->assertSame( array( "{$this->folder}/broken.css", 2 ), array( $problem->file, $problem->line ) );
	}

	public function test_content_filters_run_without_any_other_step(): void {
		$this->site(
			array(
				'a.css'       => 'a{color:BRAND}',
				'a.inline.js' => 'run("BRAND")',
			)
		);
		foreach ( array( 'css', 'js' ) as $type ) {
			add_filter( "blockstudio/assets/process/$type/content", static fn( $text ) => str_replace( 'BRAND', "red-$type", $text ) );
		}

		$this->assertMatchesRegularExpression( '/color:red-css.*run\("red-js"\)/s', $this->visit() );
	}

	public function test_after_a_sass_error_visitors_get_the_last_good_css(): void {
		$this->site(
			array(
				'style.scss'       => '@import "parts/size"; a { order: $n; }',
				'parts/_size.scss' => '$n: 1;',
			)
		);
		$good = $this->visit();

		$this->files( array( 'parts/_size.scss' => "\n\$n: \$unknown;" ), $this->folder );
		$this->assertSame( $good, $this->visit() );
		$this->assertSame( $good, $this->visit() );
		$this->assertSame( array(), $this->compiled );
		$this->assertSame( 1, did_action( 'blockstudio/error/logged' ) );

		[ $problem ] = Plugin::instance()->doctor()->problems();
		$this->assertSame( array( "{$this->folder}/parts/_size.scss", 2, 'test/a' ), array( $problem->file, $problem->line, $problem->block ) );

		$this->files( array( 'parts/_size.scss' => '$n: 2;' ), $this->folder );
		$this->assertStringContainsString( 'order: 2', $this->visit() );
		$this->assertSame( array(), Plugin::instance()->doctor()->problems() );
	}

	public function test_a_file_that_never_compiled_delivers_nothing_until_its_import_is_added(): void {
		$this->site( array( 'style.scss' => '@import "parts/late";' ) );
		$this->assertSame( array(), self::ids( $this->visit() ) );
		$this->assertSame( array(), self::stored( '*.css' ) );

		$this->files( array( 'parts/_late.scss' => 'a{top:0}' ), $this->folder );
		$this->assertSame( array( 'style-scss' ), self::ids( $this->visit() ) );
	}

	public function test_a_deleted_or_damaged_file_is_built_again_and_old_builds_go(): void {
		$this->site( array( 'style.scss' => 'a{order:0}' ) );
		$page = $this->visit();

		unlink( self::stored( '*.css' )[0] );
		$this->assertSame( $page, $this->visit() );
		array_map( static fn( $file ) => file_put_contents( $file, '{"res' ), self::stored( '*.json' ) );
		$this->assertSame( $page, $this->visit() );
		$this->assertSame( array( 'style.scss' ), $this->compiled );

		foreach ( range( 1, 30 ) as $edit ) {
			$this->files( array( 'style.scss' => "a{order:$edit}" ), $this->folder );
			$this->assertStringContainsString( "order: $edit;", $this->visit() );
		}
		$this->assertLessThanOrEqual( 10, count( self::stored( '*.json' ) ) );
		$this->assertLessThanOrEqual( 18, count( self::stored( '*.css' ) ) );
	}

	#[TestWith( array( Freshness::Always, 5, 'new' ) )]
	#[TestWith( array( Freshness::Periodically, 3600, 'old' ) )]
	#[TestWith( array( Freshness::Periodically, 0, 'new' ) )]
	#[TestWith( array( Freshness::Never, 0, 'old' ) )]
	public function test_imports_are_checked_as_often_as_the_index( Freshness $freshness, int $interval, string $expected ): void {
		add_filter( 'blockstudio/cache/watch_debounce', static fn() => $interval );
		$folder = $this->files( array( 'part' => 'old' ) );
		$source = new Source( 'a', '', false, "$folder/a.css", null, '', 0, '', false, false );
		$task   = new Task( $source, 'a', array(), static fn() => new Output( file_get_contents( "$folder/part" ), array( "$folder/part" ) ) );
		$text   = static fn() => ( new BuildStore( Plugin::instance()->cache, Plugin::instance()->log, $freshness ) )->get( $task )->text();

		$text();
		$this->files( array( 'part' => 'new' ), $folder );

		$this->assertSame( $expected, $text() );
	}

	public function test_without_a_writable_cache_compiled_files_are_text_in_the_page(): void {
		$blocked = $this->files( array( 'file' => '' ) ) . '/file/cache';
		add_filter( 'blockstudio/cache/dir', static fn() => $blocked );
		add_filter( 'styles_inline_size_limit', '__return_zero' );
		$this->site(
			array(
				'a.scss' => 'a{b{top:0}}',
				'a.js'   => 'run( 1 );',
			),
			self::MINIFYING
		);

		$this->assertMatchesRegularExpression( '~>a b\{top:0\}</style>.*>\s*run\(1\)~s', $this->visit() );
	}

	public function test_small_stylesheets_share_the_inline_budget_with_wordpress(): void {
		$this->site(
			array(
				'large.css' => str_pad( 'a{}', 600 ),
				'small.css' => 'b{background:url(img/b.png)}',
			)
		);
		add_filter( 'styles_inline_size_limit', static fn() => 1000 );
		$page = $this->visit();
		$this->assertSame( 2, substr_count( $page, '<style' ) );
		$this->assertStringContainsString( Paths::url( $this->folder ) . '/img/b.png', $page );

		wp_enqueue_style( 'core', '/core.css', array(), '1' );
		wp_style_add_data( 'core', 'path', $this->files( array( 'core.css' => str_pad( 'c{}', 500 ) ) ) . '/core.css' );
		wp_maybe_inline_styles();

		$this->assertMatchesRegularExpression( '~<link [^>]*/large\.css.*<style id="[^"]*small~s', $this->visit() );
	}

	public function test_a_stylesheet_saved_as_utf_16_is_inlined_like_a_clean_one(): void {
		$this->site( array( 'style.css' => mb_convert_encoding( "\u{FEFF}a{content:'é'}", 'UTF-16LE', 'UTF-8' ) ) );

		$this->assertStringContainsString( ">a{content:'é'}</style>", $this->visit() );
	}

	public function test_npm_stylesheets_come_first_and_once_and_imports_are_preloaded(): void {
		$files = array(
			'a.css'                         => 'a{}',
			'z.js'                          => 'import "npm:pkg@1.0.0/x.css"; import "./lib/now.js"; import( "./lib/later.js" );',
			'lib/now.js'                    => '1',
			'lib/later.js'                  => '2',
			'_dist/modules/pkg/1.0.0-x.css' => 'x{}',
		);
		$this->site( $files );
		$this->files( $files + self::block_files( 'b' ), dirname( $this->folder ) . '/b' );
		$page = $this->visit( 'a', 'b' );

		preg_match_all( '~id="blockstudio-(npm|test-.-.-css)~', $page, $styles );
		preg_match_all( '~modulepreload" href="[^"]*/(./lib/[^"]+)~', $page, $preloads );
		$this->assertSame( array( 'npm', 'test-a-a-css', 'test-b-a-css' ), $styles[1] );
		$this->assertSame( array( 'a/lib/now.js', 'b/lib/now.js' ), $preloads[1] );
	}

	public function test_a_handle_is_compiled_only_when_it_is_printed(): void {
		$this->site( array_fill_keys( array( 'a.scss', 'b.scss' ), 'a{top:0}' ) );
		add_filter( 'blockstudio/assets/disable', static fn() => array( 'blockstudio-test-a-a-scss' ) );
		do_action( 'wp_enqueue_scripts' );

		ob_start();
		wp_styles()->do_items( 'blockstudio-test-a-a-scss' );

		$this->assertMatchesRegularExpression( '~/compiled/\w+/a-\w{16}\.css~', ob_get_clean() );
		$this->assertSame( array( 'a.scss' ), $this->compiled );
	}

	public function test_a_second_editor_load_compiles_and_writes_nothing(): void {
		$this->site( array(), self::MINIFYING );
		foreach ( range( 1, 70 ) as $number ) {
			$files = array(
				'style.scss' => ".b$number { a { top: 0 } }",
				'script.js'  => "run( $number );",
			);
			$this->files( $files + self::block_files( "b$number" ), dirname( $this->folder ) . "/b$number" );
		}
		$load = function (): array {
			$this->next_request();
			$settings = apply_filters( 'block_editor_settings_all', array(), new \WP_Block_Editor_Context() );
			clearstatcache();

			return array( array_column( $settings['styles'], 'css' ), array_map( 'fileinode', array( ...self::stored( '*.css' ), ...self::stored( '*.js' ) ) ) );
		};

		$first = $load();
		$this->assertCount( 140, $this->compiled );
		$this->assertContains( '.editor-styles-wrapper .b70 a{top:0}', $first[0] );

		$this->assertSame( $first, $load() );
		$this->assertSame( array(), $this->compiled );
	}

	/** A theme with the block `test/a`. */
	private function site( array $files, string $settings = '{}' ): void {
		$this->theme( array( 'blockstudio.json' => $settings ) );
		$this->folder = $this->files( $files + self::block_files( 'a' ), get_stylesheet_directory() . '/blockstudio/a' );
		add_action( 'blockstudio/assets/compile', fn( $path ) => array_push( $this->compiled, basename( $path ) ) );
		$this->next_request();
	}

	private function next_request(): void {
		$this->compiled = array();
		$this->restart_plugin();
	}

	private function visit( string ...$slugs ): string {
		$this->next_request();
		array_map( self::shown( ... ), $slugs ? $slugs : array( 'a' ) );

		return Plugin::instance()->page_assets->finish( '<!doctype html><html><head></head><body></body></html>' );
	}

	private static function block_files( string $slug ): array {
		return array(
			'block.json' => self::manifest( $slug ),
			'index.php'  => 'x',
		);
	}

	private static function ids( string $page ): array {
		preg_match_all( '~(?<=id="blockstudio-test-a-)[^"]+~', $page, $found );

		return $found[0];
	}

	private static function stored( string $pattern ): array {
		return glob( Plugin::instance()->cache->path( "compiled/*/$pattern" ) );
	}
}
