<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields\Options;

use Blockstudio\Fields\Fields;
use PHPUnit\Framework\Attributes\DataProvider;

final class OptionTypesTest extends PopulateTestCase {
	private const SIZES   = '"options": [{"value": 0, "label": "None"}, {"value": "s", "label": "Small"}, {"value": "l", "label": "Large"}]';
	private const PALETTE = '"options": [{"name": "Ink", "value": "#112233", "slug": "ink"}]';
	private const INK     = '{"value": "#112233", "name": "Ink", "slug": "ink"}';
	private const REMOTE  = '"type": "select", "returnFormat": "value", "populate": {"type": "fetch", "arguments": {"urlSearch": "/find?q="}}';

	/** Each case: the field's keys, the saved values, and what the template gets. */
	public static function values(): array {
		$radio    = '"type": "radio", ' . self::SIZES;
		$checkbox = '"type": "checkbox", ' . self::SIZES;
		$token    = '"type": "token", ' . self::SIZES;
		$color    = '"type": "color", ' . self::PALETTE;

		return array(
			'a radio with its current label' => array( "$radio, \"returnFormat\": \"both\"", '{"x": {"value": "0", "label": "Old"}}', '{"value": 0, "label": "None"}' ),
			'a radio that was a list'        => array( $radio, '{"x": ["l", "s"]}', '"l"' ),
			'a cleared radio'                => array( "$radio, \"fallback\": \"s\"", '{"x": {"value": "", "label": ""}}', '"s"' ),
			'checkboxes in option order'     => array( $checkbox, '{"x": [{"value": "l", "extra": 1}, "gone", {"value": 0}, "l"]}', '[0, "l"]' ),
			'a lone checked zero'            => array( $checkbox, '{"x": 0}', '[0]' ),
			'a lone default'                 => array( "$checkbox, \"default\": {\"value\": \"s\"}, \"returnFormat\": \"label\"", '{}', '["Small"]' ),
			'tokens as saved'                => array( "$token, \"returnFormat\": \"label\"", '{"x": [{"value": "l", "label": "Old"}, "free", "s", null, ""]}', '["Old", "free", "Small"]' ),
			'a default token'                => array( "$token, \"default\": 0, \"returnFormat\": \"both\"", '{}', '[{"value": 0, "label": "None"}]' ),
			'a default colour of an option'  => array( "$color, \"default\": \"#112233\"", '{}', self::INK ),
			'another default colour'         => array( "$color, \"default\": \"red\"", '{}', '{"value": "red"}' ),
			'a cleared colour'               => array( "$color, \"fallback\": \"#112233\"", '{"x": []}', self::INK ),
			'a colour that was a choice'     => array( $color, '{"x": {"value": "", "label": ""}}', 'false' ),
			'a colour as plain text'         => array( $color, '{"x": "#112233"}', '"#112233"' ),
			'a gradient that is no option'   => array( '"type": "gradient"', '{"x": {"value": "linear-gradient(red,tan)", "slug": "old"}}', '{"value": "linear-gradient(red,tan)", "slug": "old"}' ),
			'a fetched choice'               => array( self::REMOTE, '{"x": {"value": 4, "label": "Four"}}', '{"value": 4, "label": "Four"}' ),
			'fetched choices'                => array( self::REMOTE . ', "multiple": true', '{"x": ["b", {"value": "a", "label": "A"}]}', '[{"value": "b", "label": "b"}, {"value": "a", "label": "A"}]' ),
		);
	}

	#[DataProvider( 'values' )]
	public function test_a_saved_value_reaches_the_template( string $keys, string $saved, string $expected ): void {
		$this->assertSameAsJson( $expected, self::resolve( "[{\"id\": \"x\", $keys}]", $saved )['x'] );
	}

	public static function mistakes(): array {
		return array(
			'a misspelt type'            => array( 'select', '{"type": "qeury"}', '/type', 'Did you mean "query"?' ),
			'a misspelt query'           => array( 'radio', '{"type": "query", "query": "post"}', '/query', 'Did you mean "posts"?' ),
			'a URL for checkboxes'       => array( 'checkbox', '{"type": "fetch"}', '/type', 'query, function, custom' ),
			'a query for colours'        => array( 'color', '{"type": "query", "query": "posts"}', '/type', 'function, custom' ),
			'no URL'                     => array( 'select', '{"type": "fetch"}', '', 'urlSearch' ),
			'no set'                     => array( 'select', '{"type": "custom"}', '', '"custom"' ),
			'an undefined function'      => array( 'select', '{"type": "function", "function": "no_such_thing"}', '/function', 'define it' ),
			'a chosen function'          => array( 'select', '{"type": "function", "function": "{attributes.a}"}', '/function', 'Name one function' ),
			'a chosen callback'          => array( 'select', '{"type": "function", "function": "array_map", "arguments": ["{attributes.a}", []]}', '/function', 'Name one function' ),
			'a chosen status'            => array( 'select', '{"type": "query", "query": "posts", "arguments": "post_status={attributes.a}"}', '/arguments', 'fixed value' ),
			'a chosen key, further down' => array( 'select', '{"type": "query", "query": "users", "arguments": {"meta_query": [{"key": "_{attributes.a}"}]}}', '/arguments', 'fixed value' ),
		);
	}

	#[DataProvider( 'mistakes' )]
	public function test_a_mistake_in_populate_is_found( string $type, string $populate, string $pointer, string $fix ): void {
		$findings = ( new Fields() )->check( array( self::populated( self::json( $populate ), "{\"type\": \"$type\"}" ) ), array() );

		$this->assertSame( array( "/0/populate$pointer" ), array_column( $findings, 'pointer' ) );
		$this->assertStringContainsString( $fix, $findings[0]->fix );
	}

	public function test_sound_fields_give_no_finding(): void {
		$written = array(
			self::query( 'posts', '{"post_type": "{attributes.c}"}', '{"default": 12, "options": ["any"]}' ),
			self::from_function( self::RIVERS, '{"arguments": ["{attributes.c}"]}', '{"id": "b"}' ),
			self::json( '{"id": "c", "type": "color", "default": "red", ' . self::PALETTE . '}' ),
		);

		$this->assertSame( array(), ( new Fields() )->check( $written, array() ) );
	}
}
