<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields;

use Blockstudio\Fields\Fields;
use PHPUnit\Framework\Attributes\DataProvider;

final class ResolveTest extends FieldsTestCase {
	private const SIZES = '"type": "select", "options": [{"value": "s", "label": "Small"}, {"value": "l", "label": "Large"}]';

	/** Each case: the field's keys, the saved values, and the value in the template. */
	public static function values(): array {
		return array(
			'unset is false'                   => array( '"type": "text"', '{}', 'false' ),
			'null is empty'                    => array( '"type": "text", "default": "D"', '{"x": null}', 'false' ),
			'text is left alone'               => array( '"type": "text", "max": 2', '{"x": " <b>$1 \\\\1 "}', '" <b>$1 \\\\1 "' ),
			'a missing key takes the default'  => array( '"type": "textarea", "default": "D"', '{}', '"D"' ),
			'empty beats the default'          => array( '"type": "richtext", "default": "D"', '{"x": ""}', 'false' ),
			'empty takes the fallback'         => array( '"type": "text", "default": "D", "fallback": "F"', '{"x": []}', '"F"' ),
			'missing takes the fallback'       => array( '"type": "text", "fallback": "F"', '{}', '"F"' ),
			'"0" takes no fallback'            => array( '"type": "text", "fallback": "F"', '{"x": "0"}', '"0"' ),
			'false takes no fallback'          => array( '"type": "toggle", "fallback": true', '{"x": false}', 'false' ),
			'a toggle is not cast'             => array( '"type": "toggle"', '{"x": 1}', '1' ),
			'a number is an unclamped float'   => array( '"type": "number", "max": 5', '{"x": "12"}', '12.0' ),
			'zero is a number'                 => array( '"type": "number", "fallback": 3', '{"x": 0}', '0.0' ),
			'words are zero'                   => array( '"type": "number"', '{"x": "12 monkeys"}', '0.0' ),
			'an endless number is zero'        => array( '"type": "number"', '{"x": "1e999"}', '0.0' ),
			'a number that was a select'       => array( '"type": "number"', '{"x": {"value": 3, "label": "Three"}}', '3.0' ),
			'the current label'                => array( self::SIZES . ', "returnFormat": "label"', '{"x": {"value": "l", "label": "Old"}}', '"Large"' ),
			'value and label'                  => array( self::SIZES . ', "returnFormat": "both", "multiple": true', '{"x": "s"}', '[{"value": "s", "label": "Small"}]' ),
			'a fallback is resolved'           => array( self::SIZES . ', "returnFormat": "label", "fallback": "s"', '{"x": {"value": "", "label": ""}}', '"Small"' ),
			'a default that is no option'      => array( self::SIZES . ', "default": "xl"', '{}', 'false' ),
			'a type without a control'         => array( '"type": "color"', '{"x": {"value": "#fff", "extra": []}}', '{"value": "#fff", "extra": []}' ),
			'rows are neither padded nor cut'  => array( '"type": "repeater", "min": 3, "max": 1, "attributes": [{"id": "n", "type": "number"}]', '{"x": [{"n": "1"}, {"n": false}]}', '[{"n": 1.0}, {"n": false}]' ),
			'a row keeps other keys'           => array( '"type": "repeater", "attributes": [{"id": "a", "type": "text", "default": "A"}]', '{"x": [{"old": 1}]}', '[{"a": "A", "old": 1}]' ),
			'a nested repeater starts filled'  => array( '"type": "repeater", "attributes": [{"id": "r", "type": "repeater", "min": 1, "attributes": [{"id": "a", "type": "text"}]}]', '{"x": [{}]}', '[{"r": [{"a": false}]}]' ),
			'saved emptiness beats min'        => array( '"type": "repeater", "min": 1', '{"x": false}', 'false' ),
			'a group in a row is a prefix'     => array( '"type": "repeater", "attributes": [{"id": "g", "type": "group", "attributes": [{"id": "n", "type": "number", "default": 0}]}]', '{"x": [{}]}', '[{"g_n": 0.0}]' ),
			'tabs in a row spare the siblings' => array( '"type": "repeater", "min": 1, "attributes": [{"type": "tabs", "tabs": [{"attributes": [{"id": "t", "type": "text"}]}]}, {"id": "a", "type": "text"}]', '{}', '[{"a": false}]' ),
		);
	}

	#[DataProvider( 'values' )]
	public function test_template_value( string $keys, string $saved, string $expected ): void {
		$this->assertSameAsJson( "{\"x\": $expected}", self::resolve( "[{\"id\": \"x\", $keys}]", $saved ) );
	}

	public function test_only_declared_fields_reach_the_template(): void {
		$a = self::resolve( '[{"id": "a", "type": "text", "hidden": true}, {"id": "b", "type": "txet"}, {"type": "text"}, 7]', '{"a": "A", "b": "B", "old": "O"}' );

		$this->assertSameAsJson( '{"a": "A"}', $a );
	}

	public function test_disabled_fields_are_empty_but_not_inside_rows(): void {
		$a = self::resolve(
			'[{"id": "a", "type": "text", "default": "A"}, {"id": "b", "type": "text", "fallback": "F"}, {"id": "rows", "type": "repeater", "attributes": [{"id": "a", "type": "text"}]}]',
			'{"b": "B", "rows": [{"a": "Row"}]}',
			array( 'a', 'b', array( 'junk' ) )
		);

		$this->assertSameAsJson( '{"a": false, "b": "F", "rows": [{"a": "Row"}], "_disabled": ["a", "b"]}', $a );
	}

	public function test_reserved_ids_are_judged_after_prefixing_and_not_in_rows(): void {
		$fields = self::fields(
			'[{"id": "align", "type": "text"}, {"id": "g", "type": "group", "attributes": [{"id": "align", "type": "text"}, {"id": "x", "type": "text"}]},
			  {"id": "rows", "type": "repeater", "min": 1, "attributes": [{"id": "align", "type": "text"}]}]',
			array( 'align', 'g_x' )
		);

		$this->assertSameAsJson( '{"g_align": false, "rows": [{"align": false}]}', $fields->resolve( array(), array(), array() ) );
	}

	public function test_groups_can_stand_for_tabs(): void {
		$fields = self::fields( '[{"type": "tabs", "attributes": [{"id": "g", "type": "group", "title": "One", "attributes": [{"id": "a", "type": "text"}]}]}]' );

		$this->assertSame( array( 'g_a' ), $fields->ids() );
		$this->assertSame( 'One', $fields->for_editor()[0]['tabs'][0]['title'] );
	}

	public function test_the_render_filter_sees_row_values_before_their_repeater(): void {
		$seen = array();
		add_filter(
			'blockstudio/blocks/attributes/render',
			static function ( mixed $value, string $id, array $block ) use ( &$seen ): mixed {
				$seen[] = array( $id, $value, $block['name'] );
				return 'a' === $id ? 'filtered' : $value;
			},
			10,
			3
		);

		self::resolve( '[{"id": "rows", "type": "repeater", "min": 1, "attributes": [{"id": "a", "type": "text"}]}]' );

		$this->assertSameAsJson( '[["a", false, "test/block"], ["rows", [{"a": "filtered"}], "test/block"]]', $seen );
	}

	public function test_the_definition_filter_reaches_every_field_once_and_governs_rendering(): void {
		$seen = array();
		add_filter(
			'blockstudio/blocks/attributes',
			static function ( array $field, array $block_json ) use ( &$seen ): ?array {
				$seen[] = "{$block_json['name']} {$field['id']}";
				return 's' === $field['id'] ? $field + self::json( '{"options": ["new"], "default": "new"}' ) : null;
			},
			10,
			2
		);

		$a = self::resolve( '[{"id": "t", "type": "tabs", "tabs": [{"attributes": [{"id": "g", "type": "group", "attributes": [{"id": "s", "type": "select"}]}]}]}]' );

		$this->assertSame( array( 'test/block t', 'test/block g', 'test/block s' ), $seen );
		$this->assertSame( array( 'g_s' => 'new' ), $a );
	}

	public function test_the_editor_gets_translated_labels_and_no_server_keys(): void {
		add_filter( 'gettext_default', static fn( string $text ): string => "[$text]" );

		$editor = self::fields( '[{"id": "a", "type": "text", "label": "Name", "help": ["wrong"], "populate": {"function": "secret"}}]' )->for_editor();

		$this->assertEquals( self::json( '[{"id": "a", "type": "text", "label": "[Name]"}]' ), $editor );
	}

	public function test_a_registered_type_hands_values_on_and_has_a_default(): void {
		$fields = new Fields();
		$this->assertTrue( $fields->types()->user_types()->register( 'acme/point', array( 'default' => array( 0, 0 ) ) ) );
		$this->assertFalse( $fields->types()->user_types()->register( 'text', array() ) );

		$written = self::json( '[{"id": "a", "type": "acme/point", "zoom": 3}, {"id": "b", "type": "acme/point"}]' );

		$this->assertSameAsJson( '{"a": [0, 0], "b": [1, 2]}', $fields->normalize( $written, array() )->resolve( array( 'b' => array( 1, 2 ) ), array(), array() ) );
		$this->assertSame( array(), $fields->check( $written, array() ) );
	}
}
