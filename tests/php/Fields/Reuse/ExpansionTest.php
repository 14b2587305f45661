<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields\Reuse;

use Blockstudio\Fields\Fields;
use Blockstudio\Fields\Lists;
use Blockstudio\Fields\Reuse\Reference;
use PHPUnit\Framework\Attributes\DataProvider;
use Random\Engine\Mt19937;
use Random\Randomizer;

final class ExpansionTest extends ReuseTestCase {
	private const LIBRARY = array(
		'link'   => '[{"id": "url", "type": "text", "default": "/"}, {"id": "blank", "type": "toggle"}]',
		'panel'  => '[{"id": "box", "type": "group", "attributes": [{"id": "pad", "type": "text", "default": "1"}]},
		              {"type": "group", "attributes": [{"id": "loose", "type": "text", "default": "2"}]},
		              {"id": "rows", "type": "repeater", "min": 1, "attributes": [{"id": "cell", "type": "text", "default": "3"}]},
		              {"type": "tabs", "tabs": [{"attributes": [{"id": "tabbed", "type": "text", "default": "4"}]}]}]',
		'button' => '[{"type": "custom/link", "idStructure": "to_{id}"}]',
		'hen'    => '[{"id": "hen", "type": "text"}, {"type": "custom/egg"}]',
		'egg'    => '[{"id": "egg", "type": "text"}, {"type": "custom/hen"}]',
		'rules'  => '[{"id": "on", "type": "toggle"},
		              {"id": "text", "type": "text", "conditions": [[{"id": "on", "operator": "!empty"}], [{"id": "outside", "operator": "empty"}]]},
		              {"id": "rows", "type": "repeater", "attributes": [{"id": "cell", "type": "text", "conditions": [[{"id": "on", "operator": "empty"}, {"id": "on", "operator": "empty", "context": "main"}]]}]}]',
		'moved'  => '[{"id": "now", "type": "text", "aliases": ["before"]}, {"type": "message", "value": "{attributes.now} {attributes.nowhere}"}]',
	);

	protected function setUp(): void {
		parent::setUp();
		add_filter( 'blockstudio/fields', static fn(): array => array_map( static fn( string $fields ): array => array( 'attributes' => self::json( $fields ) ), self::LIBRARY ) );
	}

	public static function references(): array {
		return array(
			'in place, without its id'     => array( '[{"id": "a", "type": "text"}, {"id": "x", "type": "custom/link"}, {"id": "z", "type": "text"}]', '{"a": false, "url": "/", "blank": false, "z": false}' ),
			'an unknown name'              => array( '[{"type": "custom/nothing"}, {"type": "custom/"}]', '{}' ),
			'a pattern, and a final id'    => array( '[{"type": "custom/link", "idStructure": "{id}_2", "overrides": {"url": {"default": 0}, "blank": {"id": "tab", "default": true}}}]', '{"url_2": 0, "tab": true}' ),
			'in a group'                   => array( '[{"id": "g", "type": "group", "attributes": [{"type": "custom/link", "idStructure": "p_{id}"}]}]', '{"g_p_url": "/", "g_p_blank": false}' ),
			'in a tab'                     => array( '[{"type": "tabs", "tabs": [{"attributes": [{"type": "custom/link"}]}]}]', '{"url": "/", "blank": false}' ),
			'in rows'                      => array( '[{"id": "r", "type": "repeater", "min": 1, "attributes": [{"type": "custom/link"}]}]', '{"r": [{"url": "/", "blank": false}]}' ),
			'containers'                   => array( '[{"type": "custom/panel"}]', '{"box_pad": "1", "loose": "2", "rows": [{"cell": "3"}], "tabbed": "4"}' ),
			'containers under a pattern'   => array( '[{"type": "custom/panel", "idStructure": "p_{id}"}]', '{"p_box_pad": "1", "p__loose": "2", "p_rows": [{"cell": "3"}], "p_tabbed": "4"}' ),
			'overrides inside containers'  => array( '[{"type": "custom/panel", "overrides": {"box_pad": {"default": "5"}, "tabbed": {"id": "t"}, "cell": {"default": "no"}}}]', '{"box_pad": "5", "loose": "2", "rows": [{"cell": "3"}], "t": "4"}' ),
			'a reference in an override'   => array( '[{"type": "custom/panel", "overrides": {"rows": {"attributes": [{"type": "custom/link"}]}}}]', '{"box_pad": "1", "loose": "2", "rows": [{"url": "/", "blank": false}], "tabbed": "4"}' ),
			'patterns from the inside out' => array( '[{"type": "custom/button", "idStructure": "cta_{id}", "overrides": {"to_url": {"default": "/buy"}}}]', '{"cta_to_url": "/buy", "cta_to_blank": false}' ),
			'a cycle'                      => array( '[{"type": "custom/hen"}]', '{"hen": false, "egg": false}' ),
		);
	}

	#[DataProvider( 'references' )]
	public function test_a_reference_gives_its_fields( string $written, string $expected ): void {
		$this->assertSameAsJson( $expected, self::resolve( $written ) );
	}

	public function test_rules_follow_the_fields_that_they_name(): void {
		$fields = self::fields( '[{"id": "g", "type": "group", "attributes": [{"type": "custom/rules", "idStructure": "p_{id}", "overrides": {"on": {"id": "shown"}}}]}]' );

		$this->assertSame( array( array( 'g_shown' ), array( 'outside' ) ), self::rule_ids( $fields->field( 'g_p_text' ) ) );
		$this->assertSame( array( array( 'on', 'g_shown' ) ), self::rule_ids( $fields->field( 'g_p_rows' )->row_fields()->field( 'cell' ) ) );
	}

	public function test_in_a_row_a_rule_about_the_block_keeps_its_id(): void {
		$row = self::fields( '[{"id": "r", "type": "repeater", "attributes": [{"type": "custom/rules", "idStructure": "p_{id}"}]}]' )->field( 'r' )->row_fields();

		$this->assertSame( array( array( 'p_on' ), array( 'outside' ) ), self::rule_ids( $row->field( 'p_text' ) ) );
		$this->assertSame( array( array( 'on', 'on' ) ), self::rule_ids( $row->field( 'p_rows' )->row_fields()->field( 'cell' ) ) );
	}

	public function test_the_conditions_of_a_reference_must_hold_with_each_fields_own(): void {
		$fields = self::fields( '[{"type": "custom/rules", "idStructure": "p_{id}", "conditions": [[{"id": "on", "operator": "empty"}], [{"id": "b", "operator": "empty"}]]}]' );

		$this->assertSame( array( array( 'on' ), array( 'b' ) ), self::rule_ids( $fields->field( 'p_on' ) ) );
		$this->assertSame( array( array( 'on', 'p_on' ), array( 'on', 'outside' ), array( 'b', 'p_on' ), array( 'b', 'outside' ) ), self::rule_ids( $fields->field( 'p_text' ) ) );
	}

	public function test_aliases_and_placeholders_follow_the_pattern(): void {
		$written = '[{"type": "custom/moved", "idStructure": "p_{id}"}]';

		$this->assertSame( array( 'p_now' => 'Kept' ), self::resolve( $written, '{"p_before": "Kept", "before": "Not this"}' ) );
		$this->assertSame( '{attributes.p_now} {attributes.nowhere}', self::fields( $written )->for_editor()[1]['value'] );
	}

	public function test_the_definition_filter_sees_each_expanded_field_once(): void {
		$seen = array();
		add_filter(
			'blockstudio/blocks/attributes',
			static function ( array $field ) use ( &$seen ): array {
				$seen[] = $field['id'];
				return $field;
			}
		);

		self::fields( '[{"type": "custom/button"}]' );

		$this->assertSame( array( 'to_url', 'to_blank' ), $seen );
	}

	public function test_any_library_expands_to_a_list_without_references(): void {
		$random  = new Randomizer( new Mt19937( 11 ) );
		$library = array();
		add_filter(
			'blockstudio/fields',
			static function () use ( &$library ): array {
				return $library;
			},
			20
		);

		for ( $run = 0; $run < 300; $run++ ) {
			$library = array_map( static fn(): array => array( 'attributes' => self::random_fields( $random, 2 ) ), array_flip( array( 'a', 'b', '7' ) ) );
			$fields  = new Fields();
			$written = $fields->merge( self::random_fields( $random, 2 ), self::random_fields( $random, 2 ) );
			$result  = $fields->declare_fields( $written, array() );
			$set     = $fields->normalize( $result, array() );

			$this->assertSame( array(), array_filter( array_map( Reference::of( ... ), array( ...Lists::all( $result ) ) ) ), wp_json_encode( array( $written, $library ) ) );
			$this->assertSame( array(), array_diff( $set->ids(), array_keys( $set->resolve( array(), array(), array() ) ) ) );
			$this->assertNotContains( '', array_column( $fields->check( $written, array() ), 'pointer' ) );
		}
	}

	private static function random_fields( Randomizer $random, int $depth ): array {
		$pick   = static fn( array $choices ): mixed => $choices[ $random->getInt( 0, count( $choices ) - 1 ) ];
		$junk   = array( null, false, 3, '', 'x', array(), array( 1 ), array( array( 'id' => array() ) ) );
		$fields = array( $pick( $junk ) );

		for ( $count = 0; $depth > 0 && $count < 2; $count++ ) {
			$children = self::random_fields( $random, $depth - 1 );
			$field    = array(
				'id'          => $pick( array( 'x', 'y', 5, '' ) ),
				'type'        => $pick( array( 'custom/a', 'custom/b', 'custom/7', 'block', 'text', 'message', 'group', 'tabs', 'repeater' ) ),
				'idStructure' => $pick( array( '{id}', 'p_{id}', 'fixed' ) ),
				'overrides'   => array( 'x' => array( $pick( array( 'id', 'type', 'attributes', 'tabs' ) ) => $pick( array( ...$junk, 'custom/a', 'group', $children ) ) ) ),
				'conditions'  => array( array( array( 'id' => 'x' ), $pick( $junk ) ) ),
				'attributes'  => $children,
			);

			$field[ $pick( array( ...array_keys( $field ), 'tabs', 'block', 'aliases', 'value', '_link', '_late' ) ) ] = $pick( $junk );
			$fields[] = $field;
		}

		return $fields;
	}

	private static function rule_ids( object $field ): array {
		return array_map( static fn( array $rules ): array => array_column( $rules, 'id' ), $field->for_editor()['conditions'] );
	}
}
