<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Blocks;

use Blockstudio\Build;
use Blockstudio\Tests\Support\BlockTestCase;
use PHPUnit\Framework\Attributes\TestWith;
use WP_Block_Type_Registry;

final class BlockTypeTest extends BlockTestCase {
	public function test_every_block_has_its_own_attributes_and_contexts(): void {
		$folder = $this->block( 'price-list', 'x', '"attributes": {"tone": {"type": "string"}}, "usesContext": ["queryId"], "style": ["a-handle", "file:./a.css"], "blockstudio": true' );
		$type   = WP_Block_Type_Registry::get_instance()->get_registered( 'test/price-list' );

		$this->assertSame( array( 3, 'Price list', "$folder/index.php" ), array( $type->api_version, $type->title, $type->path ) );
		$this->assertSame( array(), array_diff( array( 'blockstudio', 'anchor', 'className', 'tone' ), array_keys( $type->attributes ) ) );
		$this->assertSame( array( 'postId', 'postType', 'queryId' ), $type->uses_context );
		$this->assertSame( array( 'test/price-list' => 'blockstudio' ), $type->provides_context );
		$this->assertSame( array( 'a-handle' ), $type->style_handles );
		$this->assertSame( 'x', $type->render() );
	}

	public function test_wrongly_typed_keys_break_no_page(): void {
		$this->block( 'a', '<p useBlockProps></p>', '"title": [], "supports": "all", "styles": [1, {}], "selectors": 2, "attributes": {"a": 1}, "usesContext": [[]], "variations": [3], "blockHooks": {"x": []}, "example": {"attributes": 1}, "blockstudio": {"attributes": "none"}' );

		$this->assertSame( '<p class="wp-block-test-a"></p>', self::shown( 'a' ) );
		$this->assertNotSame( '', wp_get_global_stylesheet() );
	}

	public function test_texts_are_translated_on_each_request(): void {
		add_filter( 'gettext_with_context_acme', static fn( $text ) => "$text (de)" );
		$this->block( 'a', 'x', '"title": "Card", "keywords": ["box"], "textdomain": "acme", "blockstudio": true' );

		$this->assertSame( array( 'Card (de)', array( 'box (de)' ) ), array( Build::blocks()['test/a']->title, Build::blocks()['test/a']->keywords ) );
	}

	#[TestWith( array( false ) )]
	#[TestWith( array( true ) )]
	public function test_the_meta_filter_can_change_options_in_place( bool $clones ): void {
		add_filter(
			'blockstudio/blocks/meta',
			static function ( $type ) use ( $clones ) {
				$type = $clones ? clone $type : $type;

				$type->blockstudio['attributes'][0]['default'] = 'Filtered';
				return $type;
			}
		);
		$this->block( 'a', '<?php echo $a["text"];', self::fields( 'text' ) );

		$this->assertSame( 'Filtered', self::shown( 'a' ) );
		$this->assertSame( array(), self::problems() );
	}

	public function test_theme_json_settings_apply_even_if_they_were_read_before_the_block_was_registered(): void {
		$this->theme( array( 'theme.json' => '{"version": 3, "settings": {"blocks": {"test/a": {"custom": {"gap": "3px"}}}}}' ) );
		wp_get_global_settings();
		$this->block( 'a', 'x' );

		$this->assertSame( '3px', wp_get_global_settings( array( 'custom', 'gap' ), array( 'block_name' => 'test/a' ) ) );
	}

	public function test_extensions_are_listed_apart_from_blocks(): void {
		$extension = '{"name": ["core/heading", "my/*"], "blockstudio": {"extend": true, "attributes": [{"id": "tone", "type": "text"}]}}';
		Build::init(
			$this->files(
				array(
					'a/block.json' => $extension,
					'b/tone.json'  => $extension,
					'b/data.json'  => '[1,',
				)
			)
		);

		$this->assertSame( array_fill( 0, 2, array( 'core/heading', 'my/*' ) ), array_column( Build::extensions(), 'name' ) );
		$this->assertSame( 'tone', Build::extensions()[1]->blockstudio['attributes'][0]['id'] );
		$this->assertSame( array( array(), array() ), array( Build::blocks(), self::problems() ) );
	}

	public function test_a_component_renders_from_php_only(): void {
		$this->block( 'a', '<b useBlockProps class="own">Hi</b>', '"blockstudio": {"component": true}' );

		$this->assertSame( '', self::shown( 'a' ) );
		$this->assertSame(
			'<b class="own more">Hi</b>',
			bs_block(
				array(
					'name' => 'test/a',
					'data' => array( 'className' => 'more' ),
				)
			)
		);
	}

	#[TestWith( array( true ) )]
	#[TestWith( array( false ) )]
	public function test_an_override_applies_whichever_is_scanned_first( bool $is_first ): void {
		$steps = array(
			fn() => $this->block( 'a', '<?php echo json_encode( $a );', '"title": "Old", "category": "text", "blockstudio": {"icon": "old", "refreshOn": ["save"], "attributes": [{"id": "x", "type": "text", "default": "1"}, {"id": "y", "type": "text"}]}' ),
			fn() => $this->block( 'a', '', '"title": "New", "attributes": {"n": {"type": "number"}}, "blockstudio": {"override": true, "icon": "new", "attributes": [{"id": "y", "type": "text", "default": "2"}, {"id": "z", "type": "toggle"}]}' ),
		);
		array_map( 'call_user_func', $is_first ? array_reverse( $steps ) : $steps );
		$type = WP_Block_Type_Registry::get_instance()->get_registered( 'test/a' );

		$this->assertSame( '{"x":"1","y":"2","z":false}', self::shown( 'a' ) );
		$this->assertSame( array( 'New', 'text', 'new', array( 'save' ) ), array( $type->title, $type->category, $type->blockstudio['icon'], $type->blockstudio['refreshOn'] ) );
		$this->assertArrayHasKey( 'blockstudio', $type->attributes );
		$this->assertSame( array(), self::problems() );
	}
}
