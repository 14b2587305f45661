<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields;

use Blockstudio\Fields\Fields;
use PHPUnit\Framework\Attributes\DataProvider;

final class MergeTest extends FieldsTestCase {
	/** Each case: the original, the override, and the result. */
	public static function merges(): array {
		return array(
			'by id, with new fields last'     => array(
				'[{"id": "a", "label": "A", "options": [1, 2]}, {"id": "b"}]',
				'[{"id": "c"}, {"id": "a", "options": [3]}]',
				'[{"id": "a", "label": "A", "options": [3]}, {"id": "b"}, {"id": "c"}]',
			),
			'a key beats an id'               => array(
				'[{"id": "a"}, {"id": "b", "key": "k"}]',
				'[{"id": "a", "key": "k", "min": 1}]',
				'[{"id": "a"}, {"id": "a", "key": "k", "min": 1}]',
			),
			'down into tabs and groups'       => array(
				'[{"key": "t", "tabs": [{"key": "one", "title": "One", "attributes": [{"id": "g", "attributes": [{"id": "a", "min": 1}]}]}]}]',
				'[{"key": "t", "tabs": [{"key": "one", "attributes": [{"id": "g", "attributes": [{"id": "a", "min": 2}, {"id": "b"}]}]}]}]',
				'[{"key": "t", "tabs": [{"key": "one", "title": "One", "attributes": [{"id": "g", "attributes": [{"id": "a", "min": 2}, {"id": "b"}]}]}]}]',
			),
			'nameless containers by title'    => array(
				'[{"type": "tabs", "tabs": [{"title": "One", "attributes": [{"id": "a"}]}]}]',
				'[{"type": "tabs", "tabs": [{"title": "Two", "attributes": []}, {"title": "One", "attributes": [{"id": "b"}]}]}]',
				'[{"type": "tabs", "tabs": [{"title": "One", "attributes": [{"id": "a"}, {"id": "b"}]}, {"title": "Two", "attributes": []}]}]',
			),
			'other nameless fields are added' => array( '[{"type": "message"}]', '[{"type": "message"}]', '[{"type": "message"}, {"type": "message"}]' ),
		);
	}

	#[DataProvider( 'merges' )]
	public function test_merge( string $original, string $override, string $expected ): void {
		$this->assertSameAsJson( $expected, ( new Fields() )->merge( self::json( $original ), self::json( $override ) ) );
	}
}
