<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Assets;

use Blockstudio\Assets\CodeFields\FieldSass;
use Blockstudio\Assets\CodeFields\ScriptLedger;
use Blockstudio\Build;
use Blockstudio\Plugin;
use Blockstudio\Tests\Support\BlockTestCase;
use Blockstudio\Tests\Support\Files;
use PHPUnit\Framework\Attributes\TestWith;

final class CodeFieldsTest extends BlockTestCase {
	private const FIELDS = '"blockstudio": {"attributes": [
		{"id": "css", "type": "code", "language": "css", "asset": true},
		{"id": "scss", "type": "code", "language": "scss", "asset": true},
		{"id": "js", "type": "code", "language": "javascript", "asset": true},
		{"id": "html", "type": "code", "asset": true},
		{"id": "manual", "type": "code", "language": "css"},
		{"id": "rows", "type": "repeater", "attributes": [{"id": "css", "type": "code", "language": "css", "asset": true}]}
	]}';

	private string $folder;

	protected function setUp(): void {
		$this->folder = $this->block( 'code', '<div useBlockProps><?php echo $a["manual"]; ?><InnerBlocks /></div>', self::FIELDS, array( 'z.inline.css' => 'file{}' ) );
	}

	public function test_an_instance_has_one_selector_and_without_a_page_its_tags_follow_it(): void {
		$values = array(
			'css'    => '%selector% a{}',
			'html'   => '<b>',
			'manual' => '%selector% m',
			'rows'   => array( array( 'css' => '%selector% r{}' ) ),
		);
		$html   = self::shown( 'code', $values );
		$id     = self::ids( $html )[0];

		$this->assertStringContainsString( ">[data-assets='$id'] m", $html );
		$this->assertStringEndsWith( "</div><style>[data-assets='$id'] a{}</style>\n<style>[data-assets='$id'] r{}</style>\n", $html );
		$this->assertNotSame( array( $id ), self::ids( self::shown( 'code', $values ) ) );
		$this->assertSame( array(), self::ids( self::shown( 'code', array( 'css' => 'a{}' ) ) ) );
		$this->assertStringNotContainsString( '<style', do_blocks( '<!-- wp:test/code {"blockstudio":{"attributes":{"css":"a{}"},"disabled":["css"]}} /-->' ) );
	}

	public function test_a_page_gets_them_in_its_order_before_the_files(): void {
		$this->log_in();
		$styled  = static fn( string $name, string $inner = '', array $native = array() ) => self::saved( 'code', array( 'css' => "$name{}" ), $inner, $native );
		$hidden  = function_exists( 'wp_render_block_visibility_support' ) ? self::saved( 'core/group', array(), $styled( 'hidden' ), array( 'metadata' => array( 'blockVisibility' => false ) ) ) : '';
		$content = $styled( 'one', self::saved( 'core/group', array(), $styled( 'two' ) ) ) . $hidden . $styled( 'three' ) . self::script( 'run()' );
		$this->post( array( 'post_content' => $content ) );

		add_filter( 'blockstudio/buffer/enabled', '__return_false' );
		apply_filters( 'template_include', 'template-canvas.php' );
		$page = Plugin::instance()->page_assets->finish( '<!doctype html><head></head><body>' . do_blocks( $content ) . '</body>' );

		preg_match_all( '~\w+\{}|run\(\)|</head>|</body>~', $page, $found );
		$this->assertSame( 'one{} two{} three{} file{} </head> run() </body>', implode( ' ', $found[0] ) );
		$this->assertStringContainsString( '<style>late{}', do_blocks( $styled( 'late' ) ) );
	}

	public function test_a_block_field_delivers_once(): void {
		$this->block( 'host', '<?php echo $a["inner"];', '"blockstudio": {"attributes": [{"id": "inner", "type": "block", "block": "test/code", "idStructure": "in_{id}"}]}' );

		$this->assertSame( 1, substr_count( self::shown( 'host', array( 'in_css' => 'once{}' ) ), 'once{}' ) );
	}

	public function test_no_value_closes_its_element(): void {
		$html = bs_block(
			array(
				'name' => 'test/code',
				'data' => array(
					'css'  => '</STYLE><b>',
					'scss' => 'a { b: unquote("<" + "/style>") }',
					'js'   => 'say("</ScRiPt><!--<script>")',
				),
			)
		);

		$this->assertSame( array( 2, 1, 0 ), array_map( static fn( $text ) => substr_count( strtolower( $html ), $text ), array( '</style', '</script', '<!--' ) ) );
	}

	public function test_a_script_runs_only_if_its_writer_had_the_capability(): void {
		$admin = $this->log_in();
		$this->save( self::script( 'admins( 1 < 2 && 3 )' ) );
		$author = $this->log_in( 'author' );
		$post   = $this->save( self::script( 'authors()' ) );

		$this->assertTrue( $this->runs( 'admins( 1 < 2 && 3 )' ) );
		$this->assertFalse( $this->runs( 'authors()', $post ) );
		$this->assertFalse( $this->runs( 'never_saved()', $post ) );

		wp_set_current_user( $admin );
		$this->save( self::script( 'authors()' ) . self::script( 'added( 1 < 2 && 3 )' ), $post );
		$this->assertFalse( $this->runs( 'authors()', $post ), 'Saving the post approves nothing.' );

		wp_set_current_user( $author );
		$this->save( self::script( 'added( 1 < 2 && 3 )' ) . 'More text', $post );
		$this->assertStringContainsString( 'added( 1 < 2 && 3 )', do_blocks( get_post( $post )->post_content ) );
	}

	public function test_restoring_an_authors_autosave_approves_nothing(): void {
		$this->log_in( 'author' );
		$post = $this->save( 'Text' );
		$this->assertSame( 200, $this->rest( 'POST', "/wp/v2/posts/$post/autosaves", array( 'content' => self::script( 'drafted()' ) ) )->get_status() );

		$this->log_in();
		$this->save( self::script( 'drafted()' ), $post );

		$this->assertFalse( $this->runs( 'drafted()', $post ) );
	}

	public function test_naming_another_author_forges_nothing(): void {
		$admin = $this->user();
		$this->log_in( 'author' );
		wp_get_current_user()->add_cap( 'edit_others_posts' );
		$data = array(
			'content' => self::script( 'forged()' ),
			'author'  => $admin,
			'meta'    => array( ScriptLedger::META_KEY => array( ScriptLedger::hash( 'forged()' ) => true ) ),
		);

		$this->assertFalse( $this->runs( 'forged()', $this->rest( 'POST', '/wp/v2/posts', $data )->get_data()['id'] ) );
	}

	#[TestWith( array( 'administrator', 'editor', true ) )]
	#[TestWith( array( 'administrator', 'author', false ) )]
	#[TestWith( array( 'author', 'administrator', false ) )]
	public function test_an_older_post_counts_by_its_author_and_last_editor( string $author, string $last_editor, bool $runs ): void {
		$post = $this->post(
			array(
				'post_content' => self::script( 'old()' ),
				'post_author'  => $this->user( $author ),
				'meta_input'   => array( '_edit_last' => $this->user( $last_editor ) ),
			)
		);
		delete_post_meta( $post, ScriptLedger::META_KEY );

		$this->assertSame( array( $runs, $runs ), array( $this->runs( 'old()', $post ), $this->runs( 'old()' ) ) );
	}

	public function test_scripts_of_files_and_widgets_run(): void {
		$this->block( 'preset', 'x', '"blockstudio": {"attributes": [{"id": "js", "type": "code", "language": "javascript", "asset": true, "default": "preset()"}]}' );
		$this->assertStringContainsString( 'preset()', self::shown( 'preset' ) );

		$pattern = array(
			'title'   => 'A pattern',
			'content' => self::script( 'pattern()' ),
		);
		register_block_pattern( 'test/pattern', $pattern );
		$this->assertTrue( $this->runs( 'pattern()' ) );
		unregister_block_pattern( 'test/pattern' );

		foreach ( array( 'administrator', 'author' ) as $role ) {
			$this->log_in( $role );
			update_option( 'widget_block', array( 2 => array( 'content' => self::script( "$role()" ) ) ) );
			$this->assertSame( 'administrator' === $role, $this->runs( "$role()" ) );
		}
	}

	public function test_a_template_that_hands_a_script_on_does_not_vouch_for_it(): void {
		$this->block( 'wrap', '<?php bs_render_block( array( "name" => "test/code", "data" => $a ) );', self::FIELDS );

		$this->assertStringNotContainsString( 'handed()', self::shown( 'wrap', array( 'js' => 'handed()' ) ) );
	}

	public function test_css_survives_an_authors_save_and_can_hold_no_tag(): void {
		$this->log_in( 'author' );
		$kept   = '@media (1px < width <= 2px) { a > b { &:hover { content: "\\201C&" } } }';
		$values = array(
			'scss'   => $kept,
			'rows'   => array( array( 'css' => $kept ) ),
			'manual' => '</style><img src=x> "<b>"',
			'html'   => '<script>x</script>',
		);
		$saved  = parse_blocks( get_post( $this->save( self::saved( 'code', $values ) ) )->post_content )[0]['attrs']['blockstudio']['attributes'];

		$this->assertSame( array( $kept, $kept, '< /style>< img src=x> "\\3c b>"', 'x' ), array( $saved['scss'], $saved['rows'][0]['css'], $saved['manual'], $saved['html'] ) );
	}

	public function test_field_sass_is_cached_until_an_import_changes(): void {
		$this->log_in( 'contributor' );
		$library = $this->files( array( '_a.scss' => '$n: 1;' ) );
		add_filter( 'blockstudio/assets/process/scss/import_paths', static fn() => array( $library ) );
		add_filter( 'blockstudio/assets/process/scss/prelude', static fn() => "@import '$library/a';" );
		$scss = '@import "a"; %selector% { b { order: $n } }';

		$this->assertSame( "%selector% b {\n  order: 1;\n}\n", $this->compile( $scss )['css'] );

		[ $entry ] = glob( Plugin::instance()->cache->path( 'field-styles/*.json' ) );
		Files::write( dirname( $entry ), array( basename( $entry ) => array( 'css' => 'cached' ) + wp_json_file_decode( $entry, array( 'associative' => true ) ) ) );
		$this->assertSame( 'cached', $this->compile( $scss )['css'] );

		$this->files( array( '_a.scss' => '$n: 22;' ), $library );
		$this->assertStringContainsString( 'order: 22', $this->compile( $scss )['css'] );
	}

	public function test_the_cache_is_bounded(): void {
		$this->log_in();
		$folder = Plugin::instance()->cache->path( 'field-styles' );
		Files::write( $folder, array_fill_keys( array_map( static fn( $number ) => "$number.json", range( 1, FieldSass::MOST_RESULTS ) ), '{}' ) );
		$this->compile( 'a { b: c }' );

		$this->assertLessThan( FieldSass::MOST_RESULTS, count( glob( "$folder/*" ) ) );
	}

	public function test_field_sass_reaches_no_other_file_and_always_ends(): void {
		$this->log_in( 'contributor' );
		$folder = $this->files( array_fill_keys( array( 'private.scss', 'lib/a.scss' ), 'a { b: c }' ) );
		add_filter( 'blockstudio/assets/process/scss/import_paths', static fn() => array( "$folder/lib" ) );

		$cases = array(
			'only by name' => array( "@import '$folder/private';", '@import "../private";', '$up: ".."; @import "#{$up}/private";', "@import 'file://$folder/private';" ),
			'endless loop' => array( '@while true {}', '@for $i from 1 through 999999999 {}', '$a: "a"; @while true { $a: $a + $a }', '@mixin a { @include a } @include a;', str_repeat( 'a,b,c,d{', 20 ) . 'e:f' . str_repeat( '}', 20 ) ),
			'larger than'  => array( str_repeat( 'a{b:c}', 20000 ) ),
		);
		foreach ( $cases as $reason => $sources ) {
			foreach ( $sources as $scss ) {
				$result = $this->compile( $scss );
				$this->assertSame( '', $result['css'] );
				$this->assertStringContainsString( $reason, $result['error'] );
			}
		}
	}

	public function test_the_route_needs_edit_posts(): void {
		$this->log_in( 'subscriber' );

		$this->assertSame( 'rest_forbidden', $this->compile( 'a { b: c }' )['code'] );
	}

	private static function script( string $text ): string {
		return self::saved( 'code', array( 'js' => $text ) );
	}

	private static function ids( string $html ): array {
		preg_match_all( '/ data-assets="([^"]+)"/', $html, $found );

		return $found[1];
	}

	private function compile( string $scss ): array {
		return $this->rest( 'POST', '/blockstudio/v1/scss/compile', compact( 'scss' ) )->get_data();
	}

	/** As the current user, through the route that the editor takes. */
	private function save( string $content, int $id = 0 ): int {
		return $this->rest( 'POST', '/wp/v2/posts' . ( $id ? "/$id" : '' ), compact( 'content' ) + array( 'status' => 'publish' ) )->get_data()['id'];
	}

	/** In a new request, on the page of a post or of none. */
	private function runs( string $script, int $post = 0 ): bool {
		$this->restart_plugin();
		Build::init( $this->folder );
		$GLOBALS['post'] = $post ? get_post( $post ) : null; // phpcs:ignore WordPress.WP.GlobalVariablesOverride

		return str_contains( do_blocks( self::script( $script ) ), $script );
	}
}
