<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields;

use Blockstudio\Fields\Fields;
use PHPUnit\Framework\Attributes\DataProvider;

final class CheckTest extends FieldsTestCase {
	/** Each case: the fields, and the one finding's code, pointer and part of its fix. */
	public static function mistakes(): array {
		return array(
			'a misspelt type'       => array( '[{"type": "group", "attributes": [{"id": "a", "type": "txet"}]}]', 'unknown_field_type', '/0/attributes/0/type', 'Did you mean "text"?' ),
			'a strange type'        => array( '[{"id": "a", "type": "spreadsheet"}]', 'unknown_field_type', '/0/type', 'repeater, richtext' ),
			'no type'               => array( '[{"id": "a"}]', 'missing_field_type', '/0', 'Set "type"' ),
			'no field'              => array( '["title"]', 'invalid_field', '/0', 'Write an object' ),
			'a misspelt key'        => array( '[{"type": "tabs", "tabs": [{"attributes": [{"id": "a", "type": "text", "lable": "A"}]}]}]', 'unknown_field_key', '/0/tabs/0/attributes/0/lable', 'Did you mean "label"?' ),
			'a key with a slash'    => array( '[{"id": "a", "type": "text", "either/or": 1}]', 'unknown_field_key', '/0/either~1or', 'Remove it' ),
			'a wrong shape'         => array( '[{"id": "a", "type": "select", "options": "a,b"}]', 'invalid_field_key', '/0/options', 'Write a list.' ),
			'a wrong word'          => array( '[{"id": "a", "type": "files", "returnFormat": "array"}]', 'invalid_field_key', '/0/returnFormat', '"object" or "id" or "url"' ),
			'min above max'         => array( '[{"id": "a", "type": "number", "min": 5, "max": 2}]', 'invalid_field_key', '/0/min', 'Lower' ),
			'no id'                 => array( '[{"type": "text"}]', 'missing_field_id', '/0', 'Add an "id"' ),
			'a reserved id'         => array( '[{"id": "anchor", "type": "text"}]', 'reserved_field_id', '/0/id', 'another id' ),
			'an id met by a prefix' => array( '[{"id": "g_a", "type": "text"}, {"id": "g", "type": "group", "attributes": [{"id": "a", "type": "text"}]}]', 'duplicate_field_id', '/1/attributes/0/id', 'another id' ),
			'tabs in a repeater'    => array( '[{"id": "r", "type": "repeater", "attributes": [{"type": "tabs", "tabs": []}]}]', 'tabs_in_repeater', '/0/attributes/0/type', 'groups' ),
			'endless rows'          => array( '[{"id": "r", "type": "repeater", "min": 1e9}]', 'too_many_starting_rows', '/0/min', 'Lower' ),
			'an option of nothing'  => array( '[{"id": "a", "type": "select", "options": ["x", {"label": "Y"}]}]', 'invalid_field_option', '/0/options/1', '"value"' ),
			'a misspelt default'    => array( '[{"id": "a", "type": "select", "options": ["large"], "default": "lrage"}]', 'unknown_field_choice', '/0/default', 'Did you mean "large"?' ),
			'a rule outside a list' => array( '[{"id": "a", "type": "text", "conditions": [{"id": "b", "operator": "empty"}]}]', 'invalid_field_condition', '/0/conditions/0', 'inner list' ),
			'an unknown operator'   => array( '[{"id": "a", "type": "text", "conditions": [[{"id": "b", "operator": "="}]]}]', 'invalid_field_key', '/0/conditions/0/0/operator', 'Write "==" or "!="' ),
		);
	}

	#[DataProvider( 'mistakes' )]
	public function test_a_mistake_is_found_with_its_place_and_fix( string $written, string $code, string $pointer, string $fix ): void {
		$findings = ( new Fields() )->check( self::json( $written ), array( 'anchor' ) );

		$this->assertSame( array( $pointer => $code ), array_column( $findings, 'code', 'pointer' ) );
		$this->assertStringContainsString( $fix, $findings[0]->fix );
	}

	public function test_sound_fields_give_no_finding(): void {
		$written = self::json(
			'[{"id": "a", "type": "text", "placeholder": "A", "_comment": "", "data-x": 1, "conditions": [[{"type": "postType", "operator": "==", "value": "page"}]]},
			  {"id": "r", "type": "repeater", "min": 1, "max": 0, "textRemove": false, "attributes": [{"id": "a", "type": "number", "step": "any"}, {"id": "anchor", "type": "toggle"}]}]'
		);

		$this->assertSame( array(), ( new Fields() )->check( $written, array( 'anchor' ) ) );
	}

	public function test_a_repeater_past_the_limit_is_reported_and_skipped(): void {
		add_filter( 'blockstudio/limits/repeater_depth', static fn(): int => 2 );
		$written = self::json( str_repeat( '[{"id": "r", "type": "repeater", "min": 1, "attributes": ', 3 ) . '[]' . str_repeat( '}]', 3 ) );

		$this->assertSame( array( '/0/attributes/0/attributes/0' => 'repeater_too_deep' ), array_column( ( new Fields() )->check( $written, array() ), 'code', 'pointer' ) );
		$this->assertSameAsJson( '{"r": [{"r": [{}]}]}', self::resolve( $written ) );
	}
}
