<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields;

use PHPUnit\Framework\Attributes\TestWith;

final class PlainTypesTest extends FieldsTestCase {
	#[TestWith( array( 'link', '{"url": "/a", "id": 3}', '{"url": "/a", "id": 3, "title": "", "target": ""}' ) )]
	#[TestWith( array( 'link', '{"url": "/a", "title": "A", "opensInNewTab": true}', '{"url": "/a", "title": "A", "opensInNewTab": true, "target": "_blank"}' ) )]
	#[TestWith( array( 'link', '{"url": "/a", "target": "_blank", "opensInNewTab": false}', '{"url": "/a", "target": "", "opensInNewTab": false, "title": ""}' ) )]
	#[TestWith( array( 'link', '{"url": "/a", "target": "_blank"}', '{"url": "/a", "target": "_blank", "title": ""}' ) )]
	#[TestWith( array( 'link', '"/a"', '"/a"' ) )]
	#[TestWith( array( 'link', '{}', 'false' ) )]
	#[TestWith( array( 'link', '{"value": "was a select"}', 'false' ) )]
	#[TestWith( array( 'range', '7', '7.0' ) )]
	#[TestWith( array( 'range', '0', '0.0' ) )]
	#[TestWith( array( 'html-tag', '"aside"', '"aside"' ) )]
	public function test_template_value( string $type, string $saved, string $expected ): void {
		$this->assertSameAsJson( "{\"x\": $expected}", self::resolve( "[{\"id\": \"x\", \"type\": \"$type\"}]", "{\"x\": $saved}" ) );
	}

	public function test_a_message_has_no_value_even_with_an_id(): void {
		$fields = self::fields( '[{"id": "note", "type": "message", "value": "<b>Hi</b>"}]' );

		$this->assertSame( array(), $fields->ids() );
		$this->assertSame( '<b>Hi</b>', $fields->for_editor()[0]['value'] );
	}

	public function test_the_default_of_an_attributes_field_prints(): void {
		$values = self::resolve( '[{"id": "x", "type": "attributes", "default": [{"attribute": "role", "value": "note"}]}]' );

		$this->assertSame( " role='note'", bs_data_attributes( $values['x'] ) );
	}
}
