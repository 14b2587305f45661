<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields\Reuse;

use Blockstudio\Build;
use PHPUnit\Framework\Attributes\DataProvider;

final class FieldFilesTest extends ReuseTestCase {
	private const NOTE = '[{"id": "text", "type": "text", "default": "Grüße"}, {"id": "size", "type": "number"}]';

	public function test_later_sources_replace_earlier_ones(): void {
		$from  = static fn( string $name, string $source ): string => "[{\"id\": \"$name\", \"type\": \"text\", \"default\": \"$source\"}]";
		$added = $this->files( self::field_file( 'b', $from( 'b', 'path' ), 'deep' ) + self::field_file( 'c', $from( 'c', 'path' ), 'deep' ) );
		add_filter( 'blockstudio/fields/paths', static fn( array $paths ): array => array( ...$paths, "$added/", "$added/gone", 5 ) );
		add_filter( 'blockstudio/fields', static fn( array $fields ): array => array( 'c' => array( 'attributes' => self::json( $from( 'c', implode( array_keys( $fields ) ) ) ) ) ) + $fields );

		$this->theme(
			self::field_file( 'a', $from( 'a', 'theme' ), 'blockstudio/fields/at/any/depth' )
			+ self::field_file( 'b', $from( 'b', 'theme' ) )
			+ self::block_files( 'host', '[{"type": "custom/a"}, {"type": "custom/b"}, {"type": "custom/c"}]' )
		);

		$this->assertSameAsJson( '{"a": "theme", "b": "path", "c": "abc"}', self::values( 'host' ) );
		$this->assertSame( array(), self::problems() );
	}

	public function test_a_block_without_references_asks_for_no_reusable_field(): void {
		$before = did_filter( 'blockstudio/fields/paths' );
		$this->theme( self::field_file( 'note', self::NOTE ) + self::block_files( 'plain', self::NOTE ) + self::block_files( 'host', '[{"type": "custom/note"}, {"type": "custom/note"}]' ) );

		self::values( 'plain' );
		$this->assertSame( $before, did_filter( 'blockstudio/fields/paths' ) );

		self::values( 'host' );
		$this->assertSame( $before + 1, did_filter( 'blockstudio/fields/paths' ) );
	}

	public function test_a_changed_file_and_a_late_folder_are_seen(): void {
		$theme = $this->theme( self::field_file( 'note', self::NOTE ) + self::block_files( 'host', '[{"type": "custom/note"}]' ) + self::block_files( 'other', '[{"type": "custom/late"}]' ) );
		self::values( 'host' );

		$this->files( self::field_file( 'note', '[{"id": "new", "type": "text"}]' ), $theme );
		$this->restart_plugin();
		$this->assertSame( array( 'new' => false ), self::values( 'host' ) );

		Build::init( $this->files( self::field_file( 'late', '[{"id": "late", "type": "text"}]', 'fields' ) ) );
		$this->assertSame( array( 'late' => false ), self::values( 'other' ) );
	}

	public function test_a_file_saved_on_windows_reads_like_a_clean_one(): void {
		$text = "{\"name\": \"note\", // A note\r\n\"attributes\": " . self::NOTE . ",\r\n}";
		$this->theme( array( 'blockstudio/fields/note/field.json' => "\xFF\xFE" . mb_convert_encoding( $text, 'UTF-16LE', 'UTF-8' ) ) + self::block_files( 'host', '[{"type": "custom/note"}]' ) );

		$this->assertSame( 'Grüße', self::values( 'host' )['text'] );
	}

	public function test_a_block_override_reaches_expanded_fields(): void {
		$override = static fn( string $folder, string $fields ): array => array( "blockstudio/$folder/block.json" => "{\"name\": \"test/host\", \"blockstudio\": {\"override\": true, \"attributes\":\n$fields}}" );
		$this->theme(
			self::field_file( 'note', self::NOTE )
			+ self::block_files( 'host', '[{"id": "text", "type": "custom/note"}, {"id": "g", "type": "group", "attributes": [{"type": "custom/note", "idStructure": "p_{id}"}]}]' )
			+ $override( 'one', '[{"id": "text", "default": "One"}, {"id": "g", "type": "group", "attributes": [{"id": "p_text", "type": "text", "default": "Two"}]}, {"id": "extra", "type": "text"}]' )
			+ $override( 'two', "[{\"type\": \"custom/note\", \"idStructure\": \"{id}2\"},\n{\"id\": \"size\", \"lable\": \"Size\"}]" )
		);

		$this->assertSameAsJson( '{"text": "One", "size": false, "g_p_text": "Two", "g_p_size": false, "extra": false, "text2": "Grüße", "size2": false}', self::values( 'host' ) );
		$this->assertSame( array( 'text', 'size', 'g', 'extra', 'text2', 'size2' ), array_column( self::editor_fields( 'host' ), 'id' ) );
		$this->assertStringNotContainsString( '_late', wp_json_encode( self::editor_fields( 'host' ) ) );
		$this->assertSame( array( 'unknown_field_key two:3' ), array_keys( self::problems() ) );
	}

	/** Each case: files beside the reusable field `note`, the one problem, and part of its text. */
	public static function mistakes(): array {
		$host = static fn( string $fields ): array => self::block_files( 'host', $fields );
		$file = static fn( string $text ): array => array( 'blockstudio/fields/bad/field.json' => $text );

		return array(
			'broken JSON'             => array( $file( "{\"name\": \"bad\"\n\"attributes\": []}" ), 'invalid_json bad:', 'comma' ),
			'no name'                 => array( $file( '{"attributes": []}' ), 'invalid_field_file bad:1', '"name"' ),
			'no list'                 => array( $file( "{\"name\": \"bad\",\n\"attributes\": {\"id\": \"a\"}}" ), 'invalid_field_file bad:2', '"attributes"' ),
			'a misspelt key'          => array( $file( "{\"name\": \"bad\", \"attributes\": [],\n\"titel\": \"\"}" ), 'unknown_key bad:2', 'Did you mean "title"?' ),
			'a name twice'            => array( $file( '{"name": "note", "attributes": []}' ), 'duplicate_name bad:1', 'fields/note/field.json' ),
			'the wrong folder'        => array( self::field_file( 'lost', '[]', 'blockstudio' ), 'misplaced_field_file lost:1', 'blockstudio/fields' ),
			'a field, only once'      => array( self::field_file( 'bad', "[\n{\"id\": \"a\", \"type\": \"txet\"}]" ) + $host( '[{"type": "custom/bad"}]' ), 'unknown_field_type bad:3', 'Did you mean "text"?' ),
			'a misspelt name'         => array( $host( "[\n{\"type\": \"custom/ntoe\"}]" ), 'unknown_reusable_field host:3', 'Did you mean "custom/note"?' ),
			'a nested unknown name'   => array( self::field_file( 'bad', '[{"type": "custom/zebra"}]' ) + $host( '[{"type": "custom/bad"}]' ), 'unknown_reusable_field bad:2', '"name": "zebra"' ),
			'no prefix'               => array( $host( '[{"id": "a", "type": "note"}]' ), 'unknown_field_type host:2', 'Did you mean "custom/note"?' ),
			'a cycle'                 => array( self::field_file( 'bad', '[{"type": "custom/bad"}]' ) + $host( '[{"type": "custom/bad"}]' ), 'field_cycle bad:2', 'custom/bad → custom/bad' ),
			'a clash'                 => array( $host( "[{\"id\": \"text\", \"type\": \"text\"},\n{\"type\": \"custom/note\"}]" ), 'duplicate_field_id host:3', 'idStructure' ),
			'a clash with a later id' => array( $host( "[{\"type\": \"custom/note\", \"idStructure\": \"p_{id}\"},\n{\"id\": \"p_size\", \"type\": \"text\"}]" ), 'duplicate_field_id host:3', '"p_size"' ),
			'a reserved id'           => array( $host( '[{"type": "custom/note", "overrides": {"text": {"id": "anchor"}}}]' ), 'reserved_field_id host:2', 'From "custom/note"' ),
			'an override of nothing'  => array( $host( "[{\"type\": \"custom/note\", \"overrides\": {\n\"txet\": {}}}]" ), 'invalid_field_override host:3', 'Did you mean "text"?' ),
			'a key in an override'    => array( $host( "[{\"type\": \"custom/note\", \"overrides\": {\"text\": {\n\"lable\": \"A\"}}}]" ), 'unknown_field_key host:3', 'Did you mean "label"?' ),
			'a key of the reference'  => array( $host( '[{"type": "custom/note", "idstructure": "p_{id}"}]' ), 'unknown_field_key host:2', 'Did you mean "idStructure"?' ),
			'an unknown block'        => array( $host( "[{\"id\": \"a\", \"type\": \"block\",\n\"block\": \"test/hots\"}]" ), 'unknown_block host:3', 'Did you mean "test/host"?' ),
		);
	}

	#[DataProvider( 'mistakes' )]
	public function test_a_mistake_shows_with_its_file_and_line( array $files, string $place, string $text ): void {
		$this->theme( $files + self::field_file( 'note', self::NOTE ) );
		$problems = self::problems();

		$this->assertCount( 1, $problems, implode( "\n", $problems ) );
		$this->assertStringStartsWith( $place, key( $problems ) );
		$this->assertStringContainsString( $text, current( $problems ) );
	}

	public function test_mistakes_outside_the_blocks_folder_show_too(): void {
		$added = $this->files( array( 'broken/field.json' => '{' ) + self::field_file( 'bad', '[{"type": "text"}]', 'more' ) );
		add_filter( 'blockstudio/fields/paths', static fn(): array => array( $added ) );
		add_filter( 'blockstudio/fields', static fn( array $fields ): array => $fields + array( 'code' => array( 'attributes' => self::json( '[{"id": "a", "type": "txet"}]' ) ) ) );
		$this->theme( self::block_files( 'host', '[{"type": "custom/code"}]' ) );

		$this->assertEqualsCanonicalizing( array( 'invalid_json broken:1', 'missing_field_id bad:2', 'unknown_field_type host:2' ), array_keys( self::problems() ) );
	}

	public function test_a_runaway_reference_adds_nothing_and_spares_the_rest(): void {
		$library = array( 'level40' => array( 'attributes' => array() ) );
		for ( $level = 0; $level < 40; $level++ ) {
			$library[ "level$level" ]['attributes'] = array_fill( 0, 2, array( 'type' => 'custom/level' . ( $level + 1 ) ) );
		}
		add_filter( 'blockstudio/fields', static fn( array $fields ): array => $fields + $library );
		$this->theme( self::field_file( 'note', self::NOTE ) + self::block_files( 'host', "[\n{\"type\": \"custom/level0\"},\n{\"type\": \"custom/note\"}]" ) );

		$this->assertSame( array( 'text', 'size' ), array_keys( self::values( 'host' ) ) );
		$this->assertSame( array( 'too_many_fields host:3' ), array_keys( self::problems() ) );
	}
}
