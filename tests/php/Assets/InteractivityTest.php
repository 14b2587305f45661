<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Assets;

use Blockstudio\Assets\Interactivity\ModuleTags;
use Blockstudio\Plugin;
use Blockstudio\Tests\Support\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class InteractivityTest extends TestCase {
	private const TEMPLATE = '<?php wp_interactivity_state( "demo", array( "word" => $a["word"], $a["word"] => array( 1 ), "derived" => fn() => 1 ) ); ?><p data-wp-interactive="demo" data-wp-text="state.word"></p>';

	#[TestWith( array( true, true ) )]
	#[TestWith( array( array( 'enqueue' => true ), true ) )]
	#[TestWith( array( array( 'enqueue' => false ), false ) )]
	#[TestWith( array( 'true', false ) )]
	#[TestWith( array( false, false ) )]
	public function test_the_option_decides_whether_a_page_gets_the_runtime( mixed $option, bool $is_on ): void {
		$this->block( $option );
		$page = $this->page( bs_block( 'test/demo' ) );

		$this->assertSame( (int) $is_on, preg_match_all( '~<script[^>]+src="[^"]+/interactivity/~', $page ) );
		$this->assertSame( (int) $is_on, substr_count( $page, '"word":"a"' ) );
		$this->assertStringContainsString( 'data-wp-text="state.word"></p>', $page );
	}

	public function test_a_script_may_import_any_registered_module(): void {
		$this->block( false, array( 'blockstudio/demo/script.inline.js' => 'import "acme/outer"; import( "unknown" );' ) );
		wp_register_script_module( 'acme/outer', '/outer.js', array( 'acme/inner' ), '1' );
		wp_register_script_module( 'acme/inner', '/inner.js', array(), null );

		$this->assertStringNotContainsString( 'importmap', $this->page( '' ) );
		$this->assertSame(
			array(
				'acme/outer' => '/outer.js?ver=1',
				'acme/inner' => '/inner.js',
			),
			$this->import_map( $this->page( bs_block( 'test/demo' ) ) )
		);
	}

	public function test_the_import_map_is_merged_and_comes_before_every_module(): void {
		$decoy = '<script>"<script type=module>"</script><!-- <script type="importmap" id="wp-importmap">{}</script> -->';
		$html  = ( new ModuleTags( "$decoy<link rel='modulepreload' href='/a.js'><script id='wp-importmap' type='importmap'>{\"imports\":{\"a\":\"/a.js\"}}</script><hr>" ) )->with(
			array(
				'a' => '/other.js',
				'b' => '/b.js',
			)
		);

		$this->assertStringStartsWith( "$decoy<script", $html );
		$this->assertStringEndsWith( "<link rel='modulepreload' href='/a.js'><hr>", $html );
		$this->assertSame(
			array(
				'a' => '/a.js',
				'b' => '/b.js',
			),
			$this->import_map( substr( $html, strlen( $decoy ) ) )
		);
	}

	public function test_each_editor_render_is_processed_and_has_only_its_own_state(): void {
		$this->block( false );
		$this->log_in();
		$request = static fn( string $word ): array => array(
			'name'       => 'test/demo',
			'attributes' => array( 'blockstudio' => array( 'attributes' => compact( 'word' ) ) ),
			'context'    => array(),
			'mode'       => 'editor',
		);

		$reply  = $this->rest(
			'POST',
			'/blockstudio/v1/editor/render',
			array(
				'postId' => 0,
				'blocks' => array(
					$request( 'x' ),
					$request( 'y' ),
				),
			)
		);
		$second = $reply->get_data()['results'][1];

		$this->assertStringContainsString( '>y</p>', $second['html'] );
		$this->assertSame( '{"state":{"demo":{"word":"y","y":[1]}}}', wp_json_encode( $second['interactivity'] ) );
	}

	private function block( mixed $interactivity, array $files = array() ): void {
		$GLOBALS['wp_interactivity'] = null;
		remove_all_filters( 'script_module_data_@wordpress/interactivity' );
		wp_interactivity()->add_hooks();

		$attributes = array(
			array(
				'id'      => 'word',
				'type'    => 'text',
				'default' => 'a',
			),
		);
		$this->theme(
			$files + array(
				'blockstudio/demo/block.json' => array(
					'name'        => 'test/demo',
					'blockstudio' => compact( 'interactivity', 'attributes' ),
				),
				'blockstudio/demo/index.php'  => self::TEMPLATE,
			)
		);
	}

	private function page( string $body ): string {
		return Plugin::instance()->page_assets->finish( "<!doctype html><html><head></head><body>$body</body></html>" );
	}

	private function import_map( string $html ): array {
		$this->assertSame( 1, preg_match_all( '~<script[^>]+importmap[^>]*>(.*?)</script>~s', $html, $maps ) );

		return json_decode( $maps[1][0], true )['imports'];
	}
}
