<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Assets;

use Blockstudio\Assets\FallbackBuffer;
use Blockstudio\Build;
use Blockstudio\Plugin;
use Blockstudio\Tests\Support\BlockTestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class PageAssetsTest extends BlockTestCase {
	private const PAGE = '<!doctype html><html><head></head><body></body></html>';

	public function test_the_name_of_a_file_says_where_it_goes(): void {
		$names = array( 'heroBox.css', 'b.inline.css', 'a.js', 'x.view.js', 'x.editor.css', 'x-editor.js', 'overview.css', 'global.css', 'admin.css', 'block-editor.css', 'block-editor.js', 'x.mjs', 'parts/x.css' );
		$this->block( 'a', 'x', files: array_fill_keys( $names, '/**/' ) + array( 'empty.css' => "\n" ) );
		$this->block( 'unused', 'x', files: array_fill_keys( array( 'style.css', 'global.js' ), '/**/' ) );
		do_blocks( self::saved( 'a' ) . self::saved( 'a' ) );

		$this->assertSame( 'a-b-inline-css a-global-css a-hero-box-css a-overview-css </head> a-a-js a-x-view-js unused-global-js', self::outline( self::page() ) );
	}

	public function test_the_canvas_gets_all_blocks_with_editor_files_last(): void {
		$names = array( 'a.editor.css', 'b.css', 'c.view.css', 'admin.css', 'block-editor.css', 'block-editor.js', 'd.js' );
		$this->block( 'a', 'x', files: array_combine( $names, $names ) );

		$settings = apply_filters( 'block_editor_settings_all', array(), new \WP_Block_Editor_Context() );

		$this->assertSame( array( 'b.css', 'block-editor.css', 'a.editor.css' ), array_values( array_intersect( array_column( $settings['styles'], 'css' ), $names ) ) );
		$this->assertSame( 'a-d-js', self::outline( $settings['__unstableResolvedAssets']['scripts'] ) );
	}

	public function test_a_block_without_output_delivers_nothing(): void {
		$this->block( 'a', " <RichText attribute='x' />\n", files: array( 'style.css' => 'a{}' ) );
		self::shown( 'a' );

		$this->assertSame( self::PAGE, self::page() );
	}

	public function test_a_hidden_block_delivers_nothing_and_nor_do_its_children(): void {
		if ( ! function_exists( 'wp_render_block_visibility_support' ) ) {
			$this->markTestSkipped( 'Blocks can be hidden from WordPress 6.9 on.' );
		}
		foreach ( array( 'hidden', 'child', 'also-shown' ) as $slug ) {
			$this->block( $slug, '<InnerBlocks />', files: array( 'style.css' => 'a{}' ) );
		}
		$hidden = self::saved( 'hidden', array(), self::saved( 'child' ) . self::saved( 'also-shown' ), array( 'metadata' => array( 'blockVisibility' => false ) ) );
		do_blocks( $hidden . self::saved( 'also-shown' ) . $hidden );

		$this->assertSame( 'also-shown-style-css </head>', self::outline( self::page() ) );
	}

	public function test_an_override_replaces_removes_and_adds_files(): void {
		$this->block( 'a', 'x', files: array_fill_keys( array( 'kept.inline.css', 'replaced.inline.css', 'removed.css' ), 'old{}' ) );
		$this->block(
			'a',
			'',
			'"blockstudio": {"override": true}',
			array(
				'added.inline.css'    => 'added{}',
				'replaced.inline.css' => 'new{}',
				'removed.css'         => '',
			)
		);
		bs_block( 'test/a' );

		$this->assertSame( "added{}\nold{}\nnew{}\n", preg_replace( '~</?(!doctype|html|head|body|style)[^>]*>~', '', self::page() ) );
	}

	public function test_filters_and_handles_keep_a_file_from_being_delivered(): void {
		$this->block( 'a', 'x', files: array_fill_keys( array( 'a.css', 'b.css', 'c.css', 'd.css', 'e.js' ), '/**/' ) );
		add_filter( 'blockstudio/assets/enable', static fn( $is_enabled, $file ) => 'a' !== $file['file']['filename'], 10, 2 );
		add_filter( 'blockstudio/assets/disable', static fn() => array( 'blockstudio-test-a-b-css' ) );
		do_action( 'wp_enqueue_scripts' );
		self::shown( 'a' );

		ob_start();
		wp_styles()->do_items( 'blockstudio-test-a-c-css' );
		wp_scripts()->do_items( 'blockstudio-test-a-e-js' );

		$this->assertMatchesRegularExpression( '~/c\.css\?ver=\w{16}.*<script (?=.*type="module").*/e\.js~s', ob_get_clean() );
		$this->assertSame( 'a-d-css </head>', self::outline( self::page() ) );
	}

	public function test_a_folder_that_is_not_served_is_inlined_and_its_text_cannot_end_the_element(): void {
		$outside = sys_get_temp_dir() . '/' . uniqid( 'blocks' );
		$this->files(
			array(
				'block.json' => self::manifest( 'a' ),
				'index.php'  => 'x',
				'a.css'      => "\u{FEFF}a{content:'</STYLE>'}",
				'a.js'       => '"</script>"',
			),
			$outside
		);
		Build::init( $outside );
		self::shown( 'a' );
		$page = self::page();
		\Blockstudio\Tests\Support\Files::delete( $outside );

		$this->assertStringContainsString( "-css\">a{content:'<\\/STYLE>'}</style>", $page );
		$this->assertStringContainsString( '"<\\/script>"', $page );
	}

	#[TestWith( array( '<html><head><script>"</head>"</script><!-- </head> -->[css]</HEAD><body></body><i title="</body>">[js]</body></html><!-- </body> -->' ) )]
	#[TestWith( array( '<!DOCTYPE html><title>x</title>[css]<body><p>[js]' ) )]
	#[TestWith( array( '{"html": "<html><head></head><body></body></html>"}' ) )]
	#[TestWith( array( '<?xml version="1.0"?><opml><head></head><body></body></opml>' ) )]
	#[TestWith( array( '<p>A fragment</p>' ) )]
	public function test_tags_go_to_the_real_ends_of_an_html_document( string $expected ): void {
		add_filter( 'blockstudio/render/head', static fn() => '[css]' );
		add_filter( 'blockstudio/render/footer', static fn() => '[js]' );

		$this->assertSame( $expected, self::page( str_replace( array( '[css]', '[js]' ), '', $expected ) ) );
	}

	public function test_without_a_buffer_late_styles_go_to_the_footer(): void {
		$this->block(
			'early',
			'x',
			files: array(
				'a.css' => 'a{}',
				'a.js'  => '1',
			)
		);
		$this->block( 'late', 'x', files: array( 'a.css' => 'a{}' ) );

		ob_start();
		self::shown( 'early' );
		wp_head();
		echo '</head>';
		self::shown( 'late' );
		wp_footer();

		$this->assertSame( 'early-a-css </head> early-a-js late-a-css', self::outline( ob_get_clean() ) );
	}

	public function test_the_fallback_buffer_holds_what_is_flushed_early(): void {
		ob_start();
		( new FallbackBuffer( static fn( string $page ): string => "[$page]" ) )->start();
		echo 'head';
		ob_flush();
		echo 'dropped';
		ob_clean();
		echo ' body';
		ob_end_flush();

		$this->assertSame( '[head body]', ob_get_clean() );
	}

	private static function page( string $html = self::PAGE ): string {
		return Plugin::instance()->page_assets->finish( $html );
	}

	/** The ids of our tags, and the end of the head. */
	private static function outline( string $html ): string {
		preg_match_all( '~(?<=id="blockstudio-test-)[^"]+|</head>~', $html, $found );

		return implode( ' ', $found[0] );
	}
}
