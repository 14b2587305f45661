<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields\Options;

use PHPUnit\Framework\Attributes\DataProvider;

final class ItemPopulateTest extends PopulateTestCase {
	private const BY_CODE = '{"returnFormat": {"value": "code", "label": "title"}}';

	public function test_a_function_gives_one_option_for_each_item(): void {
		$rivers = self::from_function( self::RIVERS, self::BY_CODE, '{"type": "checkbox", "returnFormat": "both"}' );

		$this->assertSameAsJson( '[{"value": "eu-1", "label": "Elbe"}, {"value": "eu-2", "label": "Loire"}]', self::value( $rivers, array( 'eu-2', 'second', 'eu-1' ) ) );
		$this->assertSame( 'Loire', self::value( self::from_function( self::RIVERS ), 'Loire' ) );
		$this->assertSame( 0, self::value( self::from_function( Samples::class . '::count_to', '{"arguments": ["2"]}' ), '0' ) );
		$this->assertFalse( self::value( self::from_function( 'no_such_function' ), 'a' ) );
	}

	public function test_a_value_saved_under_an_items_first_member_still_finds_it(): void {
		$this->assertSame( 'eu-2', self::value( self::from_function( self::RIVERS, self::BY_CODE ), array( 'value' => 'Loire' ) ) );
	}

	public function test_a_function_runs_once_for_the_same_arguments_and_only_for_a_value(): void {
		$field = self::from_function( self::RIVERS, '{"arguments": ["{attributes.region}"]}', '{"default": "Elbe"}' );
		$other = array_replace_recursive( $field, array( 'populate' => self::json( self::BY_CODE ) ) );
		$calls = static fn( array $field, string $saved, string $region ): int => self::times( 'test_rivers_listed', static fn() => self::value( $field, $saved, array( 'region' => $region ) ) );

		$this->assertSame( 0, self::times( 'test_rivers_listed', static fn() => self::fields( array( $field ) )->for_editor() ) );
		$this->assertSame( array( 0, 1, 0, 0, 1 ), array( $calls( $field, '', 'a' ), $calls( $field, 'Elbe', 'a' ), $calls( $field, 'Loire', 'a' ), $calls( $other, 'a-1', 'a' ), $calls( $field, 'Elbe', 'b' ) ) );
	}

	public function test_a_value_that_the_function_refuses_gives_no_options(): void {
		$field = self::from_function( Samples::class . '::count_to', '{"arguments": ["{attributes.last}"]}' );

		$this->assertSame( 2, self::value( $field, 2, array( 'last' => '3' ) ) );
		$this->assertFalse( self::value( $field, 2, array( 'last' => '' ) ) );
	}

	public function test_values_never_choose_the_function(): void {
		$fields = array( self::from_function( '{attributes.name}' ), self::from_function( 'call_user_func', '{"arguments": ["{attributes.name}"]}' ) );

		foreach ( $fields as $field ) {
			$this->assertSame( 0, self::times( 'test_rivers_listed', static fn() => self::value( $field, 'Elbe', array( 'name' => self::RIVERS ) ) ) );
		}
	}

	public function test_values_add_no_arguments_to_a_function_of_wordpress(): void {
		$page  = $this->titled( 'Notes', '{"post_type": "page", "post_status": "private"}' );
		$block = $this->titled( 'Notes', '{"post_type": "wp_block"}' );
		$post  = $this->titled( 'Notes' );
		$found = static fn( string $argument, string $value ): mixed => self::value( self::from_function( 'get_posts', "{\"arguments\": [$argument]}", '{"multiple": true}' ), array( $page, $block, $post ), array( 'y' => $value ) );
		$this->log_in( 'editor' );

		$this->assertSame( array( $post ), $found( '"s={attributes.y}"', 'Notes' ) );
		$this->assertFalse( $found( '"s={attributes.y}"', 'Notes&post_type=page&post_status=private' ) );
		$this->assertSame( array( $post ), $found( '"{attributes.y}"', 'post_type=page&post_status=private' ) );
		$this->assertFalse( $found( '{"post_type": "page", "post_status": "{attributes.y}"}', 'private' ) );
		$this->assertSame( array( $post ), $found( '{"post_type": "{attributes.y}"}', 'post' ) );
		$this->assertFalse( $found( '{"post_type": "{attributes.y}"}', 'wp_block' ) );
	}

	public function test_sets_come_from_either_filter_which_runs_once(): void {
		add_filter( 'blockstudio/blocks/attributes/populate', static fn( array $sets ): array => $sets + array( 'new' => array( 'a' ) ) );
		add_filter( 'blockstudio/blocks/populate', static fn( array $sets ): array => $sets + self::json( '{"new": ["b"], "old": [{"value": 1, "label": "One"}]}' ) );
		$field  = self::populated( self::json( '{"type": "custom", "custom": "{attributes.set}"}' ), '{"multiple": true, "returnFormat": "label"}' );
		$before = did_filter( 'blockstudio/blocks/attributes/populate' );

		$this->assertSame( array( 'a' ), self::value( $field, array( 'a', 'b', 1 ), array( 'set' => 'new' ) ) );
		$this->assertSame( array( 'One' ), self::value( $field, array( 'a', 'b', 1 ), array( 'set' => 'old' ) ) );
		$this->assertFalse( self::value( $field, array( 'a' ), array( 'set' => 'other' ) ) );
		$this->assertSame( $before + 1, did_filter( 'blockstudio/blocks/attributes/populate' ) );
	}

	public function test_a_populated_default_colour_keeps_its_name_after_the_first_edit(): void {
		$ink = self::json( '{"value": "#123", "name": "Ink", "slug": "ink"}' );
		add_filter( 'blockstudio/blocks/attributes/populate', static fn(): array => array( 'brand' => array( $ink ) ) );
		$field = self::populated( self::json( '{"type": "custom", "custom": "brand"}' ), '{"type": "color", "default": "#123"}' );

		$this->assertSame( $ink, self::resolve( array( $field ) )['x'] );
		$this->assertSame( $ink, self::value( $field, self::fields( array( $field ) )->for_editor()[0]['default'] ) );
		$this->assertSame( array( 'value' => 'red' ), self::value( $field, array( 'value' => 'red' ) ) );
	}

	public static function placeholders(): array {
		return self::cases( 'placeholders' );
	}

	#[DataProvider( 'placeholders' )]
	public function test_reading_a_placeholder( array $saved, string $path, mixed $value ): void {
		$received = array();
		add_action(
			'test_argument_received',
			static function ( mixed $argument ) use ( &$received ): void {
				$received[] = $argument;
			}
		);
		$asking = self::from_function( Samples::class . '::echo_of', "{\"arguments\": [\"{attributes.$path}\"]}", '{"id": "asking", "default": "a"}' );

		self::resolve( array( self::json( '{"id": "x", "type": "text", "default": "preset"}' ), $asking ), $saved );

		$this->assertSame( array( $value ), $received );
	}
}
