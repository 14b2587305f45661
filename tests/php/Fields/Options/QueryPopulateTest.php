<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields\Options;

use PHPUnit\Framework\Attributes\TestWith;
use WP_Post;

final class QueryPopulateTest extends PopulateTestCase {
	public function test_templates_get_objects_unless_they_ask_for_ids(): void {
		$ids     = array(
			'posts' => $this->titled( 'One' ),
			'terms' => self::term( 'Verse', 'post_tag' ),
			'users' => $this->user( 'author' ),
		);
		$objects = array(
			'posts' => get_post( $ids['posts'] ),
			'terms' => get_term( $ids['terms'] ),
			'users' => get_userdata( $ids['users'] ),
		);
		$labels  = array(
			'posts' => 'One',
			'terms' => 'Verse',
			'users' => $objects['users']->display_name,
		);

		foreach ( $ids as $kind => $id ) {
			$both = self::value(
				self::query( $kind, '{}', '{"returnFormat": "both"}', '{"returnFormat": {"value": "ID"}}' ),
				array(
					'value' => "$id",
					'label' => 'Old',
				)
			);

			$this->assertEquals(
				array(
					'value' => $objects[ $kind ],
					'label' => $labels[ $kind ],
				),
				$both
			);
			$this->assertSame( $id, self::value( self::query( $kind ), "$id" ) );
			$this->assertFalse( self::value( self::query( $kind ), 987654 ) );
		}
	}

	#[TestWith( array( '{"numberposts": 1}' ) )]
	#[TestWith( array( '{"numberposts": 1, "offset": 1, "s": "Old", "fields": "ids"}' ) )]
	#[TestWith( array( '"numberposts=1&post_type=any"' ) )]
	public function test_a_post_that_newer_ones_pushed_past_the_limit_still_resolves( string $arguments ): void {
		$old = $this->titled( 'Old', '{"post_date": "2001-01-01 00:00:00"}' );
		$this->titled( 'Old, but newer' );
		$this->titled( 'Old, but newest' );

		$this->assertSame( $old, self::value( self::query( 'posts', $arguments ), $old ) );
	}

	public function test_only_what_fits_the_query_resolves(): void {
		[ $a, $b, $page ] = array( $this->titled( 'A' ), $this->titled( 'B' ), $this->titled( 'C', '{"post_type": "page"}' ) );
		$top              = self::term( 'Top' );
		$leaf             = self::term( 'Leaf', 'category', self::term( 'Branch', 'category', $top ) );
		[ $author, $fan ] = array( $this->user( 'author' ), $this->user( 'subscriber' ) );
		$fitting          = static fn( string $kind, string $arguments, int ...$ids ) => self::value( self::query( $kind, $arguments, '{"multiple": true}' ), $ids );

		$this->assertSame( array( $b, $a ), $fitting( 'posts', '{}', $b, $page, $a ) );
		$this->assertSame( array( $b ), $fitting( 'posts', "{\"exclude\": \"$a\"}", $a, $b ) );
		$this->assertSame( array( $b ), $fitting( 'posts', "{\"post__not_in\": [$a]}", $a, $b ) );
		$this->assertSame( array( $a ), $fitting( 'posts', "{\"post__in\": [$a]}", $a, $b ) );
		$this->assertFalse( $fitting( 'posts', "{\"include\": [$a]}", $b ) );
		$this->assertSame( array( $leaf ), $fitting( 'terms', "{\"taxonomy\": \"category\", \"child_of\": $top, \"number\": 1}", $top, $leaf ) );
		$this->assertFalse( $fitting( 'terms', '{"hide_empty": true}', $top ) );
		$this->assertFalse( $fitting( 'terms', '{"taxonomy": "post_tag"}', $top ) );
		$this->assertSame( array( $author ), $fitting( 'users', '{"role": "author", "number": 1}', $fan, $author ) );
	}

	public function test_checkboxes_follow_the_query_and_the_position(): void {
		$saved = array( $this->titled( 'B' ), 'any', $this->titled( 'C' ), $this->titled( 'A' ) );
		$field = static fn( string $position ): array => self::query( 'posts', '{"orderby": "title", "order": "ASC", "numberposts": 1}', '{"type": "checkbox", "options": ["any"], "returnFormat": "label"}', "{\"position\": \"$position\"}" );

		$this->assertSame( array( 'any', 'A', 'B', 'C' ), self::value( $field( 'after' ), $saved ) );
		$this->assertSame( array( 'A', 'B', 'C', 'any' ), self::value( $field( 'before' ), $saved ) );
	}

	#[TestWith( array( 'private' ) )]
	#[TestWith( array( 'draft' ) )]
	#[TestWith( array( 'trash' ) )]
	public function test_a_saved_id_never_shows_visitors_a_hidden_post( string $status ): void {
		$id     = $this->titled( 'Hidden', "{\"post_status\": \"$status\"}" );
		$file   = $this->titled( 'File', "{\"post_type\": \"attachment\", \"post_status\": \"inherit\", \"post_parent\": $id}" );
		$asking = self::query( 'posts', "{\"post_status\": \"$status\"}" );
		$listed = self::from_function( 'get_posts', "{\"arguments\": [{\"post_status\": \"$status\"}]}" );

		foreach ( array( $asking, $listed, self::query( 'posts' ), self::query( 'posts', '{}', '{}', '{"fetch": true}' ), self::query( 'posts', '{}', "{\"default\": $id}" ) ) as $field ) {
			$this->assertFalse(
				self::value(
					$field,
					array(
						'value' => $id,
						'label' => 'Hidden',
					)
				)
			);
		}
		// In WordPress, a file keeps the status that its post had before the trash.
		if ( 'trash' !== $status ) {
			$this->assertFalse( self::value( self::query( 'posts', '{"post_type": "attachment"}' ), $file ) );
		}

		$this->log_in( 'editor' );
		$this->assertSame( 'trash' === $status ? false : $id, self::value( $asking, $id ) );
		$this->assertSame( 'trash' === $status ? false : $id, self::value( $listed, $id ) );
	}

	public function test_a_searched_choice_resolves_outside_the_query_with_its_saved_label(): void {
		register_post_type( 'test_coupon' );
		$post  = $this->titled( 'Current' );
		$field = self::query( 'posts', '{"s": "nothing"}', '{"returnFormat": "label"}', '{"fetch": true}' );

		$this->assertSame(
			'Saved',
			self::value(
				$field,
				array(
					'value' => $post,
					'label' => 'Saved',
				)
			)
		);
		$this->assertSame( 'Current', self::value( $field, $post ) );
		$this->assertFalse( self::value( $field, $this->titled( 'Secret', '{"post_type": "test_coupon"}' ) ) );
		unregister_post_type( 'test_coupon' );
	}

	public function test_placeholders_take_saved_values_and_defaults_also_in_rows(): void {
		$page    = $this->titled( 'Page', '{"post_type": "page"}' );
		$chained = self::query( 'posts', '{"post_type": "{attributes.kind}"}', '{}', '{"returnFormat": {}}' );
		$written = array(
			self::json( '{"id": "kind", "type": "radio", "options": ["post", "page"], "default": "page"}' ),
			array(
				'id'         => 'rows',
				'type'       => 'repeater',
				'attributes' => array( $chained ),
			),
		);
		$rows    = array( 'rows' => array( array( 'x' => $page ) ) );

		$this->assertInstanceOf( WP_Post::class, self::resolve( $written, $rows )['rows'][0]['x'] );
		$this->assertFalse( self::resolve( $written, $rows + array( 'kind' => array( 'value' => 'post' ) ) )['rows'][0]['x'] );
	}

	public function test_any_value_fits_any_placeholder(): void {
		$post = $this->titled( 'A' );
		$keys = array(
			'posts' => array( 'post_type', 's', 'name', 'cat', 'category__in', 'post__in', 'include', 'tag', 'orderby', 'author', 'numberposts' ),
			'terms' => array( 'taxonomy', 'parent', 'search', 'slug', 'include', 'hide_empty' ),
			'users' => array( 'search', 'include', 'orderby' ),
		);

		foreach ( $keys as $kind => $names ) {
			foreach ( $names as $name ) {
				foreach ( self::json( '["", "a", 1, true, false, null, ["a", 2], {"a": {"b": 1}}, [[1]]]' ) as $value ) {
					$id = 'posts' === $kind ? $post : 1;
					$this->assertContains( self::value( self::query( $kind, "{\"$name\": \"{attributes.y}\"}" ), $id, array( 'y' => $value ) ), array( $id, false ) );
				}
			}
		}
	}

	public function test_a_default_survives_the_first_edit_and_needs_no_query(): void {
		$page   = $this->titled( 'Start', '{"post_type": "page"}' );
		$fields = self::fields( array( self::query( 'posts', '{}', "{\"default\": $page, \"returnFormat\": \"label\"}", '{"fetch": true}' ), self::query( 'posts', '{}', "{\"id\": \"y\", \"type\": \"checkbox\", \"default\": $page}" ) ) );
		wp_cache_flush();
		wp_load_alloptions();
		$before = get_num_queries();
		$start  = array_column( $fields->for_editor(), 'default', 'id' );

		$this->assertSame( $before, get_num_queries() );
		$this->assertSame(
			array(
				'x' => 'Start',
				'y' => array( $page ),
			),
			$fields->resolve( array(), array(), array() )
		);
		$this->assertSame(
			array(
				'x' => 'Start',
				'y' => array( $page ),
			),
			$fields->resolve( $start, array(), array() )
		);
	}

	public function test_a_page_view_reads_saved_ids_in_place_of_running_plain_queries(): void {
		$posts = array( $this->titled( 'A' ), $this->titled( 'B' ) );
		$term  = self::term( 'Verse' );
		$user  = $this->user( 'author' );
		wp_cache_flush();
		wp_load_alloptions();

		$before = get_num_queries();
		$this->assertSame( 0, self::times( 'pre_get_posts', fn() => $this->assertSame( $posts, self::value( self::query( 'posts', '{"post_type": ["post", "page"], "numberposts": -1}', '{"multiple": true}' ), $posts ) ) ) );
		$this->assertSame( $posts[1], self::value( self::query( 'posts', '{"orderby": "title"}' ), $posts[1] ) );
		$this->assertSame( $before + 1, get_num_queries() );

		$this->assertSame( 0, self::times( 'pre_get_terms', fn() => $this->assertSame( $term, self::value( self::query( 'terms' ), $term ) ) ) );
		$this->assertSame( 0, self::times( 'pre_get_users', fn() => $this->assertSame( $user, self::value( self::query( 'users' ), $user ) ) ) );
	}

	public function test_empty_disabled_and_written_choices_cost_nothing(): void {
		$field  = self::query( 'posts', '{"s": "A"}', '{"options": [7]}' );
		$post   = $this->titled( 'A' );
		$before = get_num_queries();

		foreach ( array( '', false, array(), array( 'value' => '' ), 'no id', 7 ) as $saved ) {
			self::value( $field, $saved );
		}
		self::resolve( array( $field ) );
		self::resolve( array( $field ), array( 'x' => $post ), array( 'x' ) );

		$this->assertSame( $before, get_num_queries() );
	}

	public function test_a_filtering_query_runs_once_until_content_changes(): void {
		$post  = $this->titled( 'A' );
		$field = self::query( 'posts', '{"meta_key": "featured", "meta_value": "yes"}' );
		update_post_meta( $post, 'featured', 'yes' );

		$this->assertSame( 1, self::times( 'pre_get_posts', fn() => $this->assertSame( array( $post, $post ), array( self::value( $field, $post ), self::value( $field, $post ) ) ) ) );

		update_post_meta( $post, 'featured', 'no' );
		$this->assertFalse( self::value( $field, $post ) );
	}
}
