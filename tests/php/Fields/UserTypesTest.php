<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields;

use Blockstudio\Editor\UsedFieldTypes;
use Blockstudio\Plugin;
use Blockstudio\Tests\Fields\Reuse\ReuseTestCase;

final class UserTypesTest extends ReuseTestCase {
	public function test_only_a_valid_and_free_name_registers(): void {
		foreach ( array( 'text', 'rating', 'Acme/Rating', 'acme/star_rating', 'acme/a/b', 'acme/', "acme/a\n", 'custom/a', 'blockstudio/a', 5, null ) as $name ) {
			$this->assertFalse( bs_register_field_type( $name, array() ), wp_json_encode( $name ) );
		}
		$this->assertFalse( bs_register_field_type( 'acme/a', array( 'attribute' => 'float' ) ) );
		$this->assertFalse( bs_register_field_type( 'acme/a', 'number' ) );

		$this->assertTrue( bs_register_field_type( 'acme/star-rating', self::json( '{"attribute": ["number", "string"], "storage": {"type": "number"}, "source": "x", "supports": {}, "translate": false}' ) ) );
		$this->assertFalse( bs_register_field_type( 'acme/star-rating', array() ) );
		$this->assertTrue( bs_unregister_field_type( 'acme/star-rating' ) );
		$this->assertFalse( bs_unregister_field_type( 'acme/star-rating' ) );
		$this->assertFalse( bs_unregister_field_type( 'text' ) );
	}

	public function test_values_pass_as_given_wherever_the_field_stands(): void {
		$this->theme(
			self::field_file( 'spot', '[{"id": "spot", "type": "acme/point"}]' )
			+ self::block_files(
				'map',
				'[{"id": "own", "type": "acme/point", "default": {"x": 5}}, {"id": "g", "type": "group", "attributes": [{"type": "custom/spot"}]},
				  {"id": "r", "type": "repeater", "attributes": [{"id": "p", "type": "acme/point"}]}, {"id": "hint", "type": "acme/hint"}, {"type": "acme/hint"}]'
			)
		);
		bs_register_field_type( 'acme/point', self::json( '{"attribute": "object", "default": {"x": 0}}' ) );
		add_filter( 'blockstudio/field_types', static fn( array $types ): array => $types + self::json( '{"acme/hint": {"produces_attribute": false}, "text": {"default": "x"}, "acme/junk": 1}' ) );

		$this->assertSameAsJson( '{"own": {"x": 5}, "g_spot": {"x": 0}, "r": [{"p": {"x": "<b>", "y": [null]}}]}', self::values( 'map', '{"r": [{"p": {"x": "<b>", "y": [null]}}]}' ) );
		$this->assertSame( array(), self::problems() );
	}

	public function test_a_type_that_php_does_not_know_gives_no_key_and_a_problem(): void {
		$this->theme( self::block_files( 'map', '[{"id": "a", "type": "acme/point"}]' ) );

		$this->assertSame( array(), self::values( 'map', '{"a": 1}' ) );
		$this->assertStringContainsString( 'bs_register_field_type()', self::problems()['unknown_field_type map:2'] );
	}

	public function test_only_the_types_in_use_load_their_assets(): void {
		$this->theme( self::block_files( 'map', '[{"type": "tabs", "tabs": [{"attributes": [{"id": "r", "type": "repeater", "attributes": [{"id": "p", "type": "acme/point"}]}]}]}]' ) );
		bs_register_field_type( 'acme/point', self::json( '{"attribute": "object", "editor_script": ["one", "two", 3], "editor_style": "one"}' ) );
		bs_register_field_type( 'acme/unused', self::json( '{"editor_script": "unused", "editor_style": "unused"}' ) );
		foreach ( array( 'one', 'two', 'unused' ) as $handle ) {
			wp_register_script( $handle, "/$handle.js", array(), '1', true );
			wp_register_style( $handle, "/$handle.css", array(), '1' );
		}

		$used = new UsedFieldTypes( Plugin::instance()->fields->types()->user_types(), array( self::editor_fields( 'map' ) ) );
		$used->enqueue();

		$this->assertSame( array( array( 'one', 'two' ), array( 'one' ) ), array( wp_scripts()->queue, wp_styles()->queue ) );
		$this->assertSameAsJson( '{"acme/point": {"dataType": "object", "holdsValue": true}}', (array) $used->for_editor() );
	}
}
