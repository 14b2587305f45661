<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Api;

use Blockstudio\Tests\Support\BlockTestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class FunctionsTest extends BlockTestCase {
	public function test_data_attributes_are_escaped_and_skip_empty_values(): void {
		$values = json_decode( '{"topGap": "a\"&amp;", "is_on": true, "zero": 0, "tone": {"value": "red"}, "list": [1], "a=b c": "x", "_disabled": ["x"]}', true );

		$this->assertSame( 'data-top-gap="a&quot;&amp;amp;" data-is-on="1" data-tone="red" data-list="[1]" data-a-b-c="x" ', bs_attributes( $values ) );
		$this->assertSame( '--tone: red;', bs_variables( $values, array( 'tone', 'zero' ) ) );
		$this->assertSame( '', bs_attributes( false ) . bs_variables( null ) . bs_data_attributes( false ) );
	}

	public function test_a_user_or_post_gives_only_its_id(): void {
		$user = get_userdata( $this->user( 'author' ) );

		$this->assertSame(
			"data-one=\"$user->ID\" data-many=\"[$user->ID]\" ",
			bs_attributes(
				array(
					'one'  => $user,
					'many' => array( $user ),
				)
			)
		);
	}

	#[TestWith( array( 'calc((1px + 2%) / 3)', 'calc((1px + 2%) / 3)' ) )]
	#[TestWith( array( 'url(data:image/png;base64,AA==)', 'url(data:image/png;base64,AA==)' ) )]
	#[TestWith( array( '"A; B", \'C\'', '"A; B", \'C\'' ) )]
	#[TestWith( array( 'red; position: fixed', 'red\; position: fixed' ) )]
	#[TestWith( array( 'a } b {', 'a \} b \{' ) )]
	#[TestWith( array( 'open ( /* "', 'open \( \/* \"' ) )]
	#[TestWith( array( 'url(a");top:0;(")', 'url\(a\"\)\;top:0\;\(\"\)' ) )]
	public function test_a_css_variable_cannot_leave_its_declaration( string $value, string $expected ): void {
		$this->assertSame( "--a: $expected;", html_entity_decode( bs_variables( array( 'a' => $value ) ), ENT_QUOTES ) );
	}

	public function test_pairs_print_only_valid_names(): void {
		$pairs = json_decode( '[{"attribute": "title", "value": "it\'s"}, null, {"attribute": "a onclick", "value": "x"}, {"value": "x"}, {"attribute": "hidden", "value": ""}]', true );

		$this->assertSame( " title='it&#039;s' hidden=''", bs_data_attributes( $pairs ) );
	}

	public function test_only_our_blocks_render_from_php(): void {
		$this->block( 'a', '<?php var_export( [ $content, $wp_block, $inner_blocks, $b["context"] ] === [ false, "", "", [] ] );' );

		$this->assertSame( 'true', bs_block( 'test/a' ) );
		$this->assertSame( array( '', false, '' ), array( bs_block( 'core/search' ), bs_render_block( array() ), bs_block( null ) ) );
	}

	public function test_each_placeholder_is_well_formed_and_differs(): void {
		$drawings = array_map( 'blockstudio_placeholder', array( 'default', 'dashboard', 'chart', 'code', 'user', 'space', 'project', 'product' ) );

		$this->assertCount( 8, array_unique( $drawings ) );
		$this->assertSame(
			array(
				'0 0 1200 800' => 7,
				'0 0 800 1000' => 1,
			),
			array_count_values( array_map( static fn( $svg ) => (string) simplexml_load_string( $svg )['viewBox'], $drawings ) )
		);
	}
}
