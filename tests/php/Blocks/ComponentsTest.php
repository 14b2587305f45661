<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Blocks;

use Blockstudio\Tests\Support\BlockTestCase;
use PHPUnit\Framework\Attributes\DataProvider;

final class ComponentsTest extends BlockTestCase {
	private const TEXT = 'Was $25, now $10, see \1 é';

	public static function templates(): array {
		$class = 'class="wp-block-test-a"';
		$text  = self::TEXT;
		$kept  = '<svg viewBox="0 0 1 1" @click=go :href=\'{{x}}\'/><input placeholder="é" tag=a template>';

		return array(
			'other bytes stay'               => array( "<style>a>b{}</style><div useBlockProps x-data='{ n: 1 }'>$kept</div>", "<style>a>b{}</style><div x-data='{ n: 1 }' $class>$kept</div>" ),
			'a void root'                    => array( '<img useBlockProps src=a.png />', "<img src=a.png $class />" ),
			'only the first root'            => array( '<p useBlockProps></p><p useBlockProps></p>', "<p $class></p><p></p>" ),
			'values go in literally'         => array( '<RichText attribute="text"/><InnerBlocks/>', "<p>$text</p><div><b>$text</b></div>" ),
			'props as HTML reads them'       => array( "<InnerBlocks\n\ttag=ul template='[[\"a\",{\"b\":\"/>\"}]]' templateLock=\"false\" title=\"a &amp; b > c\"></InnerBlocks>", "<ul title=\"a &amp; b > c\"><b>$text</b></ul>" ),
			'in a table'                     => array( '<table><InnerBlocks tag="tbody" /></table>', "<table><tbody><b>$text</b></tbody></table>" ),
			'children print once'            => array( '<InnerBlocks /><InnerBlocks />', "<div><b>$text</b></div>" ),
			'each RichText has its props'    => array( '<RichText attribute="text" tag="h1" class="a" /><RichText attribute="text" id="b" />', "<h1 class=\"a\">$text</h1><p id=\"b\">$text</p>" ),
			'RichText as the root'           => array( '<RichText useBlockProps attribute="text" placeholder="x" />', "<p $class>$text</p>" ),
			'zero is a value'                => array( '<RichText attribute="zero" />', '<p>0</p>' ),
			'unknown and empty fields'       => array( '[<RichText attribute="no" /><RichText attribute="empty" /><RichText attribute="text[0].x" /><MediaPlaceholder attribute="text" />]', '[]' ),
			'a tag cannot be code'           => array( '<RichText attribute="zero" tag="script" /><RichText attribute="zero" tag="b onclick=x" />', '<p>0</p><p>0</p>' ),
			'comments, scripts, other cases' => array( '<!-- <InnerBlocks /> --><script>"<RichText />"</script><richtext />useBlockProps', '<!-- <InnerBlocks /> --><script>"<RichText />"</script><richtext />useBlockProps' ),
		);
	}

	#[DataProvider( 'templates' )]
	public function test_front_end( string $template, string $expected ): void {
		$this->block( 'a', $template, self::fields( 'text:richtext', 'zero', 'empty' ) );

		$this->assertSame(
			$expected,
			self::shown(
				'a',
				array(
					'text' => self::TEXT,
					'zero' => '0',
				),
				'<b>' . self::TEXT . '</b>'
			)
		);
	}

	public function test_tags_in_children_and_values_are_content(): void {
		$this->block( 'a', '<?php echo $inner_blocks; ?><RichText attribute="text" /><InnerBlocks />', self::fields( 'text' ) );
		$content = '<i useBlockProps><RichText attribute="text" /></i>';

		$this->assertSame( "$content<p><InnerBlocks /></p><div>$content</div>", self::shown( 'a', array( 'text' => '<InnerBlocks />' ), $content ) );
	}

	public function test_supports_join_the_roots_own_attributes(): void {
		$this->block( 'a', '<p useBlockProps CLASS="own" style="top: 0;" id="own"></p>', '"supports": {"spacing": {"padding": true}, "color": {}, "typography": {"fontSize": true}}, "blockstudio": true' );
		$native = json_decode( '{"anchor": "a\"b", "textColor": "red", "fontSize": "large", "style": {"spacing": {"padding": "1px"}}}', true );

		$this->assertMatchesRegularExpression(
			'~^<p CLASS="own (?=.*wp-block-test-a)(?=.*has-red-color)(?=.*has-large-font-size).*" style="top: 0;padding:1px;?" id="a&quot;b"></p>$~',
			self::shown( 'a', native: $native )
		);
	}

	public function test_each_instance_gets_its_own_root(): void {
		$this->block( 'a', '<p useBlockProps title="<?php echo $a["x"]; ?>"></p>', self::fields( 'x' ) );
		$root = static fn( string $title, string $class_name ): string => "<p title=\"$title\" class=\"{$class_name}wp-block-test-a\"></p>";

		$this->assertSame( $root( '1', '' ), self::shown( 'a', array( 'x' => '1' ) ) );
		$this->assertSame( $root( '2', '' ), self::shown( 'a', array( 'x' => '2' ) ) );
		$this->assertSame( $root( '2', 'own ' ), self::shown( 'a', array( 'x' => '2' ), native: array( 'className' => 'own' ) ) );

		add_filter( 'blockstudio/blocks/components/use_block_props/render', static fn( $attributes ) => str_replace( 'own', 'late', $attributes ) );
		$this->assertSame( $root( '2', 'late ' ), self::shown( 'a', array( 'x' => '2' ), native: array( 'className' => 'own' ) ) );
	}

	public function test_the_layout_goes_to_the_element_that_holds_the_children(): void {
		$this->block( 'a', '<section useBlockProps><h2>Title</h2><InnerBlocks /></section>', '"supports": {"layout": true}, "blockstudio": true' );

		$this->assertMatchesRegularExpression(
			'~^<section class="wp-block-test-a"><h2>Title</h2><div class="[^"]*is-layout-flex~',
			self::shown( 'a', array(), self::saved( 'core/spacer' ), array( 'layout' => array( 'type' => 'flex' ) ) )
		);
	}

	public function test_the_root_filter_may_give_an_array_and_its_older_name_runs_after_it(): void {
		$this->block( 'a', '<p useBlockProps class="own"></p>' );
		add_filter( 'blockstudio/blocks/components/useblockprops/render', static fn( $attributes ) => "$attributes hidden" );
		add_filter(
			'blockstudio/blocks/components/use_block_props/render',
			static fn( $attributes ) => array(
				'title' => $attributes,
				'a b'   => 'x',
			)
		);

		$this->assertSame( '<p class="own" title="class=&quot;own wp-block-test-a&quot;" hidden></p>', self::shown( 'a' ) );
	}
}
