<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields\Reuse;

final class BlockFieldTest extends ReuseTestCase {
	private const BADGE = '[{"id": "text", "type": "text", "default": "New"},
		{"id": "look", "type": "group", "attributes": [{"id": "tone", "type": "select", "returnFormat": "label", "options": [{"value": "r", "label": "Red"}]}]}]';

	private function host( string $fields, array $files = array() ): void {
		$this->theme(
			$files
			+ self::block_files( 'host', $fields )
			+ self::block_files( 'badge', self::BADGE, '<?php echo $a["text"], ":", $a["look_tone"];', '"component": true,' )
			+ self::block_files( 'stamp', '[{"id": "text", "type": "text"}, {"id": "ink", "type": "number", "default": 1}]', '<?php echo $a["text"], "@", $a["ink"];' )
		);
	}

	public static function field( string $keys = '' ): string {
		return "{ $keys \"id\": \"b\", \"type\": \"block\", \"block\": \"test/badge\", \"idStructure\": \"b_{id}\"}";
	}

	public function test_the_host_has_the_fields_and_the_rendered_block(): void {
		$this->host( '[' . self::field( '"overrides": {"text": {"id": "word", "default": "Sale"}},' ) . ']' );

		$this->assertSameAsJson( '{"word": "Sale", "b_look_tone": "Red", "b_block": "test/badge", "b": "Sale:Red"}', self::values( 'host', '{"b": "", "b_look_tone": {"value": "r"}}' ) );
		$this->assertSame( array( 'word', 'b_look', 'b_block', 'b' ), array_column( self::editor_fields( 'host' ), 'id' ) );
		$this->assertStringNotContainsString( '_link', wp_json_encode( self::editor_fields( 'host' ) ) );
		$this->assertSame( array(), self::problems() );
	}

	public function test_it_works_in_groups_rows_and_reusable_fields(): void {
		$field = self::field( '"returnFormat": "both",' );
		$this->host(
			"[{\"id\": \"g\", \"type\": \"group\", \"attributes\": [$field, {\"type\": \"custom/wrap\", \"idStructure\": \"{id}2\"}]}, {\"id\": \"r\", \"type\": \"repeater\", \"attributes\": [$field]}]",
			self::field_file( 'wrap', '[' . self::field() . ']' )
		);
		$a = self::values( 'host', '{"g_b_look_tone": "r", "g_b_text2": "Wrapped", "g_b_look2_tone": "r", "r": [{"b_text": "One", "b": false, "b_block": false}, {"b_look_tone": "r"}]}' );

		$this->assertSameAsJson( '{"rendered": "New:Red", "data": {"text": "New", "look_tone": "Red"}}', $a['g_b'] );
		$this->assertSame( 'Wrapped:Red', $a['g_b2'] );
		$this->assertSame( array( 'One:', 'New:Red' ), array_column( array_column( $a['r'], 'b' ), 'rendered' ) );
	}

	public function test_each_value_is_filtered_once_also_through_two_blocks(): void {
		$this->host( '[{"id": "m", "type": "block", "block": "test/middle", "idStructure": "m_{id}"}]', self::block_files( 'middle', '[' . self::field() . ']', '<?php echo "(", $a["b"], ")";' ) );
		add_filter( 'blockstudio/blocks/attributes/render', static fn( mixed $value, string $id ): mixed => str_ends_with( $id, 'text' ) ? "$value!" : $value, 10, 2 );

		$this->assertSame( '(New!:)', self::values( 'host' )['m'] );
	}

	public function test_a_file_and_a_disabled_field_reach_the_block(): void {
		$file = wp_insert_attachment( array( 'post_title' => 'Map', 'post_mime_type' => 'application/pdf' ), 'map.pdf' ); // phpcs:ignore WordPress.Arrays.ArrayDeclarationSpacing
		$this->host(
			'[{"id": "d", "type": "block", "block": "test/download", "idStructure": "d_{id}"}]',
			self::block_files( 'download', '[{"id": "file", "type": "files"}, {"id": "note", "type": "text", "fallback": "-"}]', '<?php echo $a["file"]["title"], $a["note"], $a["_disabled"][0];' )
		);

		$this->assertSame( 'Map-note', self::values( 'host', "{\"d_file\": $file, \"d_note\": \"Off\"}", array( 'd_note' ) )['d'] );
	}

	public function test_data_can_name_another_block(): void {
		$this->host( '[{"id": "g", "type": "group", "attributes": [' . self::field() . ']}]' );

		$this->assertSame( 'New@7', self::values( 'host', '{"g_b_block": "test/stamp", "g_b_ink": "7", "ink": 9}' )['g_b'] );
		$this->assertFalse( self::values( 'host', '{"g_b_block": "core/paragraph"}' )['g_b'] );
		$this->assertSame( 'New:', self::values( 'host', '{"g_b_block": ["test/stamp"]}' )['g_b'] );
	}

	public function test_without_an_id_it_only_expands_and_an_unknown_block_gives_no_key(): void {
		$this->host( '[{"type": "block", "block": "test/stamp"}, {"id": "x", "type": "block", "block": "test/none"}, {"id": "y", "type": "block"}]' );

		$this->assertSameAsJson( '{"text": false, "ink": 1}', self::values( 'host' ) );
	}

	public function test_blocks_that_hold_each_other_end(): void {
		$this->host(
			'[{"id": "p", "type": "block", "block": "test/peer", "returnFormat": "data"}]',
			self::block_files( 'peer', '[{"id": "own", "type": "text", "default": "Peer"}, {"id": "h", "type": "block", "block": "test/host"}]' )
		);

		$this->assertSame( array( 'own' => 'Peer' ), self::values( 'host' )['p'] );
		$this->assertSame( array( 'own' => 'Peer' ), self::values( 'host', '{"p_block": "test/host"}' )['p']['p'] );
		$this->assertSame( array( 'field_cycle host:2', 'field_cycle peer:2' ), array_keys( self::problems() ) );
	}

	public function test_a_template_that_renders_its_host_ends_with_a_problem(): void {
		$this->host( '[{"id": "l", "type": "block", "block": "test/loop"}]', self::block_files( 'loop', '[]', '<?php echo bs_block( "test/host" );' ) );

		$this->assertSame( '', bs_block( 'test/host' ) );
		$this->assertSame( array( 'render_depth host:1' ), array_keys( self::problems() ) );
	}

	public function test_a_block_that_throws_spares_its_host(): void {
		$this->host( '[{"id": "t", "type": "block", "block": "test/throws"}]', self::block_files( 'throws', '[]', '<?php throw new Exception( "No" );' ) );

		$this->assertSameAsJson( '{"t_block": "test/throws", "t": false}', self::values( 'host' ) );
	}
}
