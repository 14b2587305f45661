<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Blocks;

use Blockstudio\Tests\Support\BlockTestCase;

final class BindingsTest extends BlockTestCase {
	private const FIELDS = '"blockstudio": {"attributes": [
		{"id": "title", "type": "text", "aliases": ["name"], "required": true, "max": 8},
		{"id": "body", "type": "richtext"},
		{"id": "more", "type": "link"},
		{"id": "wide", "type": "toggle"}
	]}';

	private const OWN = array(
		'title' => 'Own',
		'body'  => 'Text',
		'more'  => array(
			'url'   => '/own',
			'title' => 'More',
		),
	);

	public function test_overrides_reach_only_their_instance_and_only_bindable_fields(): void {
		$metadata = json_decode( '{"name": "Card", "bindings": {"__default": {"source": "core/pattern-overrides"}}}', true );
		$this->card();
		$ref = $this->insert( 'wp_block', self::saved( 'group', array(), self::saved( 'card', self::OWN, '', compact( 'metadata' ) ) ) );
		$use = static fn( array $values ): string => self::shown( 'core/block', array(), '', array( 'ref' => $ref ) + array( 'content' => array( 'Card' => $values ) ) );

		$this->assertSame( 'New||/new|More|', $use( json_decode( '{"title": "New", "body": "", "more": {"url": "/new", "title": "More"}, "wide": true}', true ) ) );
		$this->assertSame( 'Old|Text|/own|More|', $use( array( 'name' => 'Old' ) ) );
		$this->assertSame( 'Own|Text|/own|More|', $use( array() ) );
	}

	public function test_meta_is_read_and_made_harmless(): void {
		$this->card();
		$this->post_with_meta( json_decode( '{"a": "R&D", "b": "<b onclick=\"x()\">Bold</b>", "c": "/meta", "d": "javascript:x()"}', true ) );

		$this->assertSame( 'R&D|<b>Bold</b>|/meta|More|', self::bound( '{"title": "a", "body": "b", "more": "c"}' ) );
		$this->assertSame( 'R&D|Text||More|', self::bound( '{"name": "a", "more": "d"}' ) );
	}

	public function test_meta_that_visitors_may_not_see_leaves_the_own_value(): void {
		$this->card();
		$post = $this->post_with_meta( json_decode( '{"_secret": "No", "open": "Yes"}', true ) );
		update_post_meta( $post, 'unregistered', 'No' );

		$this->assertSame( 'Own|Text|/own|More|', self::bound( '{"title": "_secret", "body": "unregistered", "more": ["open"]}' ) );
		$this->assertSame( 'Yes|Text|/own|More|', self::bound( '{"title": "open"}' ) );

		wp_update_post( array( 'ID' => $post ) + array( 'post_password' => 'closed' ) );
		$this->assertSame( 'Own|Text|/own|More|', self::bound( '{"title": "open"}' ) );
	}

	public function test_validating_a_block(): void {
		$this->card();
		$this->post_with_meta( array( 'long' => 'Far too long' ) );
		$finding = json_decode( '{"code": "max", "path": "title", "source": "field", "message": "Enter at most 8 characters.", "value": "Far too long", "expected": 8}', true );

		$this->assertSame( array( $finding ), bs_validate_block( 'test/card', array( 'blockstudio' => array( 'attributes' => array( 'title' => 'Far too long' ) ) ) ) );
		$this->assertSame( array( $finding ), bs_validate_block( 'test/card', self::OWN + self::bindings( '{"title": "long"}' ) ) );
		$this->assertSame( array(), bs_validate_block( 'test/card', self::OWN ) );
		$this->assertSame( 'required', bs_validate_block( 'test/card', null )[0]['code'] );
		$this->assertNull( bs_validate_block( 'core/paragraph', array() ) );
		$this->assertNull( bs_validate_block( null ) );
	}

	private function card(): void {
		$this->block( 'card', '<?php echo implode( "|", array( $a["title"], $a["body"], $a["more"]["url"], $a["more"]["title"], $a["wide"] ) );', self::FIELDS );
		$this->block( 'group', '<?php echo $inner_blocks;' );
	}

	private function insert( string $post_type, string $post_content ): int {
		return wp_insert_post( wp_slash( compact( 'post_type', 'post_content' ) + array( 'post_status' => 'publish' ) ) );
	}

	private function post_with_meta( array $meta ): int {
		$id = $this->insert( 'post', 'Text' );
		foreach ( $meta as $key => $value ) {
			register_post_meta( 'post', $key, array_fill_keys( array( 'single', 'show_in_rest' ), true ) );
			update_post_meta( $id, $key, $value );
		}
		$GLOBALS['post'] = get_post( $id );

		return $id;
	}

	private static function bindings( string $keys ): array {
		$bind = static fn( mixed $key ): array => array( 'source' => 'core/post-meta' ) + array( 'args' => compact( 'key' ) );

		return array( 'metadata' => array( 'bindings' => array_map( $bind, json_decode( $keys, true ) ) ) );
	}

	private static function bound( string $keys ): string {
		return self::shown( 'card', self::OWN, '', self::bindings( $keys ) );
	}
}
