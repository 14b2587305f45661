<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields\Options;

use Blockstudio\Build;
use Blockstudio\Plugin;
use WP_REST_Response;

final class OptionsRouteTest extends PopulateTestCase {
	private function register( array ...$fields ): void {
		$manifest = array(
			'name'        => 'test/block',
			'blockstudio' => array( 'attributes' => $fields ),
		);
		Build::init(
			$this->files(
				array(
					'block.json' => $manifest,
					'index.php'  => '<p></p>',
				)
			)
		);
	}

	private function ask( array $request = array() ): WP_REST_Response {
		return $this->rest(
			'POST',
			'/blockstudio/v1/editor/options',
			$request + array(
				'block' => 'test/block',
				'field' => array( 'x' ),
			)
		);
	}

	private function labels( array $request = array() ): array {
		return array_column( $this->ask( $request )->get_data()['options'], 'label' );
	}

	public function test_only_those_who_edit_may_ask(): void {
		$this->register( self::query( 'posts' ) );
		$post = $this->titled( 'Of another author' );
		$this->assertSame( 401, $this->ask()->get_status() );

		$this->log_in( 'subscriber' );
		$this->assertSame( 403, $this->ask()->get_status() );

		$this->log_in( 'contributor' );
		$this->assertSame( 403, $this->ask( array( 'postId' => $post ) )->get_status() );
		$this->assertSame( 200, $this->ask()->get_status() );
	}

	public function test_a_request_names_a_field_and_nothing_else(): void {
		$rivers = self::from_function( self::RIVERS, '{"returnFormat": {"value": "code", "label": "title"}}' );
		$this->register(
			array(
				'id'         => 'g',
				'type'       => 'group',
				'attributes' => array(
					array(
						'id'         => 'rows',
						'type'       => 'repeater',
						'attributes' => array( $rivers ),
					),
				),
			)
		);
		$this->log_in( 'author' );

		$this->assertSame(
			array( 'Elbe', 'Loire' ),
			$this->labels(
				array(
					'field'     => array( 'g_rows', 'x' ),
					'function'  => 'get_users',
					'arguments' => array( 'us' ),
				)
			)
		);
		foreach ( array( array( 'x' ), array( 'g_rows' ), array( 'g_rows', 'x', 'x' ), array() ) as $path ) {
			$this->assertSame( 404, $this->ask( array( 'field' => $path ) )->get_status() );
		}
		$this->assertSame( 404, $this->ask( array( 'block' => 'test/other' ) )->get_status() );
		$this->assertStringNotContainsString( 'rivers', wp_json_encode( Plugin::instance()->catalog->type( 'test/block' )->fields()->for_editor() ) );
	}

	public function test_the_list_has_the_default_and_a_search_goes_beyond_it(): void {
		$ids = array_map( fn( string $title ): int => $this->titled( $title, '{"post_type": "test_late", "post_content": "Plum"}' ), array( 'Apple', 'Pear', 'Prickly pear', 'Quince' ) );
		$this->register( self::query( 'posts', '{"post_type": "test_late", "orderby": "title", "order": "ASC", "numberposts": 1}', "{\"default\": $ids[3]}", '{"fetch": true, "returnFormat": {}}' ) );
		register_post_type( 'test_late' );
		$this->log_in( 'author' );

		$this->assertSame(
			array(
				array(
					'value' => $ids[0],
					'label' => 'Apple',
				),
				array(
					'value' => $ids[3],
					'label' => 'Quince',
				),
			),
			$this->ask()->get_data()['options']
		);
		$this->assertSame( array( 'Pear', 'Prickly pear' ), $this->labels( array( 'search' => 'pear' ) ) );
		$this->assertSame( array(), $this->labels( array( 'search' => 'plum' ) ) );
		$this->assertSame( array( 'Pear' ), $this->labels( array( 'chosen' => array( "$ids[1]", '987654' ) ) ) );
		unregister_post_type( 'test_late' );
	}

	public function test_posts_are_those_that_the_user_may_read(): void {
		$this->register( self::query( 'posts', '{"post_type": "page", "post_status": "any", "s": "Note", "orderby": "title"}' ) );
		$this->titled( 'Note for all', '{"post_type": "page"}' );
		$hidden = array( $this->titled( 'Note, private', '{"post_type": "page", "post_status": "private"}' ), $this->titled( 'Note, draft', '{"post_type": "page", "post_status": "draft"}' ) );

		$this->log_in( 'contributor' );
		$this->assertSame( array( 'Note for all' ), $this->labels() );
		$this->assertSame( array(), $this->labels( array( 'chosen' => array_map( 'strval', $hidden ) ) ) );

		$this->log_in( 'editor' );
		$this->assertCount( 3, $this->labels() );
	}

	public function test_users_are_those_that_the_user_may_see(): void {
		$this->register( self::query( 'users', '{}', '{}', '{"fetch": true, "returnFormat": {"label": "user_email"}}' ) );
		foreach ( array(
			'author'     => 'Wren Writer',
			'subscriber' => 'Wren Reader',
		) as $role => $name ) {
			$id = wp_update_user(
				array(
					'ID'           => $this->user( $role ),
					'display_name' => $name,
					'user_email'   => "$role@hidden.test",
				)
			);
		}

		$this->log_in( 'editor' );
		$this->assertSame( array( 'Wren Writer' ), $this->labels( array( 'search' => 'wren' ) ) );
		$this->assertSame( array(), $this->labels( array( 'search' => '@hidden' ) ) );
		$this->assertSame( array(), $this->labels( array( 'chosen' => array( "$id" ) ) ) );

		$this->log_in( 'administrator' );
		$this->assertEqualsCanonicalizing( array( 'author@hidden.test', 'subscriber@hidden.test' ), $this->labels( array( 'search' => '@hidden' ) ) );
	}

	public function test_values_fill_only_harmless_arguments(): void {
		register_post_type( 'test_coupon' );
		$this->titled( 'Coupon', '{"post_type": "test_coupon"}' );
		$this->titled( 'Note for all', '{"post_type": "page"}' );
		$this->titled( 'Note, private', '{"post_type": "page", "post_status": "private"}' );
		self::term( 'Menu', 'nav_menu' );
		$this->register(
			self::query( 'posts', '"post_type={attributes.kind}&post_status={attributes.status}&s={attributes.text}"' ),
			self::query( 'terms', '{"taxonomy": "{attributes.kind}"}', '{"id": "term"}' ),
			self::query( '{attributes.kind}', '{}', '{"id": "any"}' )
		);
		$this->log_in( 'administrator' );
		$with = static fn( string $values, string $id = 'x' ): array => array(
			'values' => self::json( $values ),
			'field'  => array( $id ),
		);

		$this->assertSame( array( 'Note for all' ), $this->labels( $with( '{"kind": {"value": "page"}, "status": "private", "text": "Note"}' ) ) );
		$this->assertSame( array(), $this->labels( $with( '{"kind": "page", "text": "Note&post_status=private"}' ) ) );
		$this->assertSame( array(), $this->labels( $with( '{"kind": ["test_coupon"]}' ) ) );
		$this->assertSame( array( 'Uncategorized' ), $this->labels( $with( '{"kind": ["category", "nav_menu"]}', 'term' ) ) );
		$this->assertSame( 404, $this->ask( $with( '{"kind": "users"}', 'any' ) )->get_status() );
		unregister_post_type( 'test_coupon' );
	}

	public function test_a_function_that_throws_answers_with_its_message(): void {
		$this->register( self::from_function( Samples::class . '::count_to' ) );
		$this->log_in( 'author' );

		$this->assertSame( 500, $this->ask()->get_status() );
		$this->assertStringContainsString( 'Too few arguments', $this->ask()->get_data()['message'] );
	}
}
