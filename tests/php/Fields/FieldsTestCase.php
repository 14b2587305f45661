<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields;

use Blockstudio\Fields\Fields;
use Blockstudio\Fields\FieldSet;
use Blockstudio\Tests\Support\TestCase;

/** Fields and values are given as JSON, the form in which users and the editor write them. */
abstract class FieldsTestCase extends TestCase {
	protected static function json( string $json ): mixed {
		return json_decode( $json, true, 512, JSON_THROW_ON_ERROR );
	}

	protected static function cases( string $name ): array {
		return wp_json_file_decode( dirname( __DIR__, 2 ) . "/cases/$name.json", array( 'associative' => true ) );
	}

	protected static function fields( string|array $written, array $reserved_ids = array() ): FieldSet {
		$fields  = new Fields();
		$written = is_string( $written ) ? self::json( $written ) : $written;

		return $fields->normalize( $fields->declare_fields( $written, array( 'name' => 'test/block' ) ), $reserved_ids );
	}

	protected static function resolve( string|array $written, string|array $saved = array(), array $disabled = array() ): array {
		return self::fields( $written )->resolve( is_string( $saved ) ? self::json( $saved ) : $saved, $disabled, array( 'name' => 'test/block' ) );
	}

	protected static function assertSameAsJson( string $expected, mixed $actual ): void {
		self::assertSame( self::json( $expected ), $actual );
	}
}
