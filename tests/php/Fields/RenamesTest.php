<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields;

use PHPUnit\Framework\Attributes\DataProvider;

/** The editor's half of these cases is tests/unit/fields/renames.test.ts. */
final class RenamesTest extends FieldsTestCase {
	public static function renames(): array {
		return self::cases( 'renames' );
	}

	#[DataProvider( 'renames' )]
	public function test_old_content_renders_like_what_the_next_edit_saves( array $written, array $editor, array $saved, array $renamed ): void {
		$before = self::resolve( $written, $saved['attributes'], $saved['disabled'] ?? array() );
		$after  = self::resolve( $written, $renamed['attributes'], $renamed['disabled'] ?? array() );

		$this->assertSame( $after, self::only_keys_of( $after, $before ) );
		$this->assertSame( array_keys( $after ), array_keys( $before ) );
		$this->assertSame( self::aliases( $editor ), self::aliases( self::fields( $written )->for_editor() ) );
	}

	/** Keys of a row that are no field reach the template too, the old ones among them. */
	private static function only_keys_of( mixed $model, mixed $value ): mixed {
		if ( ! is_array( $model ) || ! is_array( $value ) ) {
			return $value;
		}

		$kept = array_intersect_key( $value, $model );
		foreach ( $kept as $key => $member ) {
			$kept[ $key ] = self::only_keys_of( $model[ $key ], $member );
		}

		return $kept;
	}

	private static function aliases( array $fields ): array {
		return array_map( static fn( array $field ): array => array( $field['id'], $field['aliases'] ?? null, self::aliases( $field['attributes'] ?? array() ) ), $fields );
	}
}
