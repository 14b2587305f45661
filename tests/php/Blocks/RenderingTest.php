<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Blocks;

use Blockstudio\Tests\Support\BlockTestCase;
use WP_Query;

final class RenderingTest extends BlockTestCase {
	public function test_nothing_saved_or_requested_chooses_the_template_or_the_mode(): void {
		$this->block( 'other', 'Other' );
		$this->block( 'a', '<?php echo json_encode( [ $isEditor, $isPreview, $a ] );', '"example": {"attributes": {"text": "Example"}}, ' . self::fields( 'text' ) );
		$_GET = array(
			'blockstudioMode' => 'editor',
			'context'         => 'edit',
		);

		$saved = array(
			'name'    => 'test/other',
			'editor'  => '<?php echo "Run";',
			'example' => true,
		);

		$this->assertSame( '[false,false,{"text":false}]', self::shown( 'a', native: array( 'blockstudio' => $saved ) ) );
	}

	public function test_fields_do_not_hide_the_keys_of_the_block(): void {
		$this->block( 'a', '<?php echo $b["name"], $b["index"], $b["title"], strlen( $b["id"] ), $a["name"];', self::fields( 'id', 'name', 'index', 'title' ) );

		$this->assertSame(
			'test/a1A24n',
			self::shown(
				'a',
				array( 'name' => 'n' ),
				native: array(
					'title' => 'Copy',
					'id'    => 'Copy',
				)
			)
		);
	}

	public function test_top_level_values_count_only_without_saved_ones(): void {
		$this->block( 'a', '<?php echo $a["x"], "|", $a["y"];', self::fields( 'x', 'y' ) );

		$this->assertSame( 'top|', self::shown( 'a', native: array( 'x' => 'top' ) ) );
		$this->assertSame( '|saved', self::shown( 'a', array( 'y' => 'saved' ), native: array( 'x' => 'top' ) ) );
	}

	public function test_in_a_loop_the_post_id_follows_the_loop_and_the_block_keeps_the_queried_post(): void {
		$this->block( 'a', '<?php echo "[$post_id {$b["postId"]} {$b["postType"]}]";' );
		$page   = $this->post( array( 'post_type' => 'page' ) );
		$looped = $this->post();

		$GLOBALS['wp_query'] = new WP_Query( array( 'page_id' => $page ) );
		$GLOBALS['wp_query']->the_post();

		$this->assertStringContainsString( "[$looped $page page]", do_blocks( self::loop( self::saved( 'a' ) ) ) );
	}

	public function test_the_nearest_ancestor_gives_the_context_through_loops_patterns_and_php(): void {
		$this->block( 'leaf', '<?php echo "[", $c["test/box"]["tone"] ?? "none", "]";', '"usesContext": ["test/box"], "blockstudio": true' );
		$this->block( 'caller', '<?php bs_render_block( "test/leaf" );' );
		$this->block( 'box', '<?php echo bs_block( "test/leaf" ), $inner_blocks;', self::fields( 'tone' ) );
		$this->post();
		$leaf    = self::saved( 'leaf' );
		$pattern = self::saved(
			'core/block',
			native: array(
				'ref' => $this->post(
					array(
						'post_type'    => 'wp_block',
						'post_content' => $leaf,
					)
				),
			)
		);
		$inner   = self::saved( 'box', array( 'tone' => 'inner' ), $leaf );

		$html = do_blocks( self::saved( 'box', array( 'tone' => 'outer' ), $inner . $leaf . self::saved( 'caller' ) . self::loop( $leaf ) . $pattern ) . $leaf );

		$this->assertSame( '[outer][inner][inner][outer][outer][outer][outer][none]', preg_replace( '/\s+/', '', wp_strip_all_tags( $html ) ) );
	}

	public function test_a_block_from_php_has_its_own_wrapper_and_leaves_the_callers(): void {
		$this->block( 'inner', '<i useBlockProps></i>' );
		$this->block( 'outer', '<p useBlockProps><?php bs_render_block( [ "id" => "test/inner", "attributes" => [ "className" => "in" ] ] ); ?></p>' );

		$this->assertSame( '<p class="out wp-block-test-outer"><i class="in wp-block-test-inner"></i></p>', self::shown( 'outer', native: array( 'className' => 'out' ) ) );
	}

	public function test_the_render_filter_sees_its_own_render_when_the_type_nests(): void {
		$this->block( 'a', '<?php if ( "outer" === $a["x"] ) echo bs_block( [ "name" => "test/a", "data" => [ "x" => "inner" ] ] );', self::fields( 'x' ) );
		add_filter( 'blockstudio/blocks/render', static fn( $html, $type ) => "({$type->blockstudio['data']['attributes']['x']}$html)", 10, 2 );

		$this->assertSame( '(outer(inner))', self::shown( 'a', array( 'x' => 'outer' ) ) );
	}

	public function test_a_template_that_throws_shows_to_editors_only_and_is_recorded_once(): void {
		$this->block( 'fine', 'Fine' );
		$folder = $this->block( 'a', "Half<?php ob_start();\n\nthrow new Exception( '<b>No</b> [gallery]' );" );
		$page   = self::saved( 'a', children: 'Secret' ) . self::saved( 'fine' );

		$this->assertSame( 'Fine', do_blocks( $page ) );
		$this->log_in( 'author' );
		$this->assertMatchesRegularExpression( '~&lt;b&gt;No&lt;/b&gt; &#91;gallery.*index\.php:3</code></div>Fine$~', do_blocks( $page ) );
		$this->assertSame( array( 'template_failed index.php:3' ), self::problems() );
		$this->assertSame( array( 2, 1 ), array( did_action( 'blockstudio/error/exception' ), did_action( 'blockstudio/error/logged' ) ) );

		$this->files( array( 'index.php' => 'Mended' ), $folder );
		$this->assertSame( array(), self::problems() );
	}

	public function test_a_template_that_renders_itself_twice_fails_alone_after_few_renders(): void {
		$this->block( 'a', '<?php do_action( "ran" ); echo bs_block( "test/a" ), bs_block( "test/a" ), "x";' );
		$this->block( 'host', '<?php echo "[", bs_block( "test/a" ), "]";' );

		$this->assertSame( '[]', self::shown( 'host' ) );
		$this->assertSame( 31, did_action( 'ran' ) );
		$this->assertSame( array( 'render_depth index.php:1' ), self::problems() );
	}

	private static function loop( string $content ): string {
		$query = array(
			'query' => array(
				'postType' => 'post',
				'perPage'  => 1,
				'inherit'  => false,
			),
		);

		return self::saved( 'core/query', array(), self::saved( 'core/post-template', children: $content ), $query );
	}
}
