<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Analysis;

use Blockstudio\Plugin;
use Blockstudio\Project\Problem;
use Blockstudio\Tests\Support\TestCase;
use PHPUnit\Framework\Attributes\DataProvider;

final class DoctorTest extends TestCase {
	public function test_every_key_of_wordpresss_own_blocks_is_known(): void {
		$files = array();
		foreach ( require ABSPATH . WPINC . '/blocks/blocks-json.php' as $slug => $json ) {
			$files[ "blockstudio/$slug/block.json" ] = array(
				'name'        => "test/$slug",
				'blockstudio' => true,
			) + $json;
			$files[ "blockstudio/$slug/index.php" ]  = '';
		}
		$this->theme( $files );

		$this->assertGreaterThan( 80, count( Plugin::instance()->catalog->types() ) );
		$this->assertSame( array(), $this->problems() );
	}

	public function test_every_form_of_our_own_keys_is_known(): void {
		$this->block(
			'"_note": 1, "blockstudio": { "attributes": [], "icon": "<svg/>", "conditions": [[{"type": "postType", "operator": "==", "value": "page"}]], "transforms": {"from": []},
			"refreshOn": ["save"], "blockEditor": {"disableLoading": true}, "pluginDependencies": {}, "interactivity": {"enqueue": true}, "island": "dynamic", "editor": {"assets": []}, "innerBlocks": true }'
		);

		$this->assertSame( array(), $this->problems() );
	}

	public static function mistakes(): array {
		return array(
			'a misspelt key'        => array( '"titel": "A", "blockstudio": true', 'Unknown key "titel". Did you mean "title"?' ),
			'a misspelt option'     => array( '"blockstudio": { "atributes": [] }', 'Unknown key "atributes". Did you mean "attributes"?' ),
			'a misspelt inner key'  => array( '"blockstudio": { "blockEditor": { "disableloading": true } }', 'Did you mean "disableLoading"?' ),
			'an option too high'    => array( '"refreshOn": ["save"], "blockstudio": true', 'Move it inside "blockstudio".' ),
			'a key too low'         => array( '"blockstudio": { "supports": {} }', 'Move it up one level.' ),
			'fields at the top'     => array( '"attributes": [ { "id": "a", "type": "text" } ], "blockstudio": true', 'wrong type. Move it inside "blockstudio".' ),
			'text for a list'       => array( '"keywords": "a", "blockstudio": true', '"keywords" has the wrong type. Write a list of texts' ),
			'a flat condition list' => array( '"blockstudio": { "conditions": [ { "type": "postType" } ] }', 'Write a list of lists of objects' ),
			'an object of fields'   => array( '"blockstudio": { "attributes": { "a": { "type": "text" } } }', '"attributes" has the wrong type' ),
			'text for the marker'   => array( '"blockstudio": "true"', 'Write true or false, or an object' ),
			'a repeated key'        => array( '"name": "test/a", "blockstudio": true', 'the one on line 2 has no effect' ),
			'a misspelt field type' => array( '"blockstudio": { "attributes": [ { "id": "a", "type": "togle" } ] }', 'Did you mean "toggle"?' ),
			'a reserved field id'   => array( '"blockstudio": { "attributes": [ { "id": "className", "type": "text" } ] }', '"className"' ),
		);
	}

	#[DataProvider( 'mistakes' )]
	public function test_a_mistake_in_block_json_is_named_once_with_its_line( string $line, string $words ): void {
		$this->block( $line );
		$problems = $this->problems();

		$this->assertCount( 1, $problems, implode( "\n", $problems ) );
		$this->assertStringStartsWith( 'test/a a/block.json:3 ', $problems[0] );
		$this->assertStringContainsString( $words, $problems[0] );
	}

	public function test_an_override_answers_only_for_what_it_adds_at_its_own_lines(): void {
		$this->theme(
			array(
				'blockstudio/a/index.php'  => '',
				'blockstudio/a/block.json' => '{ "name": "test/a", "blockstudio": { "attributes": [
					{ "id": "one", "type": "text", "lable": "One" },
					{ "id": "size", "type": "select", "options": [ "s", "m" ] },
					{ "id": "box", "type": "group", "attributes": [ { "id": "x", "type": "text" }, { "id": "y", "type": "text" } ] }
				] } }',
				'blockstudio/b/block.json' => '{ "name": "test/a", "blockstudio": { "override": true, "attributes": [
					{ "id": "added", "type": "nmber" },
					{ "id": "box", "type": "group", "attributes": [
						{ "id": "y", "type": "text",
							"defualt": "Y" }
					] },
					{ "id": "size", "type": "select", "label": "Size" }
				] } }',
			)
		);

		$this->assertEqualsCanonicalizing( array( 'test/a a/block.json:2', 'test/a b/block.json:2', 'test/a b/block.json:5' ), $this->places() );
	}

	public function test_all_sources_are_gathered_with_errors_first(): void {
		$this->theme(
			array(
				'blockstudio.json'              => '{ "asets": {} }',
				'blockstudio/a/block.json'      => '{',
				'blockstudio/b/block.json'      => array(
					'name'        => 'test/b',
					'blockstudio' => true,
				),
				'blockstudio/b/index.blade.php' => '{{ 1 }}',
				'blockstudio/c/block.json'      => array(
					'name'        => 'test/c',
					'blockstudio' => true,
				),
				'blockstudio/c/index.php'       => "<?php\nthrow new Exception( 'No' );",
			)
		);
		$expected = array( ' a/block.json:1', 'test/b b/index.blade.php:1', ' blockstudio.json:1' );
		$this->assertSame( $expected, $this->places() );

		do_blocks( '<!-- wp:test/b /--><!-- wp:test/c /--><!-- wp:test/c /-->' );

		array_splice( $expected, 2, 0, 'test/c c/index.php:2' );
		$this->assertSame( $expected, $this->places() );
	}

	private function block( string $third_line ): void {
		$this->theme(
			array(
				'blockstudio/a/block.json' => "{\n\"name\": \"test/a\",\n$third_line\n}",
				'blockstudio/a/index.php'  => '',
			)
		);
	}

	private function problems(): array {
		return array_map( static fn( Problem $problem ): string => self::place( $problem ) . " {$problem->message} {$problem->fix}", Plugin::instance()->doctor()->problems() );
	}

	private function places(): array {
		return array_map( self::place( ... ), Plugin::instance()->doctor()->problems() );
	}

	private static function place( Problem $problem ): string {
		$theme = get_stylesheet_directory();

		return "{$problem->block} " . str_replace( array( "$theme/blockstudio/", "$theme/" ), '', $problem->file ) . ":{$problem->line}";
	}
}
