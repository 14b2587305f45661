<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Editor;

use Blockstudio\Editor\ConditionData;
use Blockstudio\Fields\ConditionGlobals;
use Blockstudio\Tests\Fields\FieldsTestCase;

final class ConditionDataTest extends FieldsTestCase {
	public function test_a_callable_answers_each_distinct_rule_once(): void {
		$asked = array();
		$can   = static function ( array $rule ) use ( &$asked ): bool {
			$asked[] = $rule['to'];
			return 'read' === $rule['to'];
		};
		add_filter( 'blockstudio/blocks/conditions', static fn(): array => array( 'can' => $can ) );

		$when  = static fn( string $to ): string => "\"conditions\": [[{\"type\": \"can\", \"to\": \"$to\", \"operator\": \"==\", \"value\": true}]]";
		$rows  = "{\"id\": \"r\", \"type\": \"repeater\", {$when( 'read' )}, \"attributes\": [{\"id\": \"a\", \"type\": \"text\", {$when( 'edit' )}}]}";
		$data  = new ConditionData( new ConditionGlobals( null ) );
		$block = $data->answer_block( self::json( "{ {$when( 'publish' )} }" ) + array( 'fields' => self::fields( "[{\"type\": \"tabs\", \"tabs\": [{ {$when( 'read' )}, \"attributes\": [$rows]}]}]" )->for_editor() ) );
		$tab   = $block['fields'][0]['tabs'][0];

		$answers = array_map( static fn( array $owner ): string => $data->values()[ $owner['conditions'][0][0]['type'] ], array( $block, $tab, $tab['attributes'][0], $tab['attributes'][0]['attributes'][0] ) );
		$this->assertSame( array( '', '1', '1', '' ), $answers );
		$this->assertSame( array( 'read', 'edit', 'publish' ), $asked );
	}

	public function test_a_string_is_a_value_and_false_is_one_too(): void {
		add_filter( 'blockstudio/blocks/conditions', static fn(): array => self::json( '{"word": "wp_die", "off": false, "list": ["a", "b"]}' ) + array( 'nothing' => static fn() => null ) );
		$globals = new ConditionGlobals( null );

		$values = array_map( static fn( mixed $type ): ?string => $globals->value_for( compact( 'type' ) ), array( 'word', 'off', 'nothing', 'list', 'unknown', array() ) );

		$this->assertSame( array( 'wp_die', '', '', null, null, null ), $values );
		$this->assertSame( '', ( new ConditionData( $globals ) )->values()['off'] );
	}
}
