<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields;

use PHPUnit\Framework\Attributes\DataProvider;

/** The server's half of tests/cases. The editor's half is tests/unit/fields/shared-cases.test.ts. */
final class SharedCasesTest extends FieldsTestCase {
	public static function choices(): array {
		return self::cases( 'choices' )['cases'];
	}

	#[DataProvider( 'choices' )]
	public function test_reading_choices( mixed $saved, array $values ): void {
		$written = self::json( '[{"id": "one", "type": "select"}, {"id": "many", "type": "select", "multiple": true}]' );
		$written = array_map( static fn( array $field ): array => $field + array( 'options' => self::cases( 'choices' )['options'] ), $written );

		$a = self::resolve( $written, array_fill_keys( array( 'one', 'many' ), $saved ) );

		$this->assertSame( $values[0] ?? false, $a['one'] );
		$this->assertSame( array() === $values ? false : $values, $a['many'] );
	}

	public static function rows(): array {
		return self::cases( 'rows' );
	}

	#[DataProvider( 'rows' )]
	public function test_reading_rows( mixed $saved, array $rows ): void {
		$a = self::resolve( '[{"id": "rows", "type": "repeater"}]', array( 'rows' => $saved ) );

		$this->assertSame( array() === $rows ? false : $rows, $a['rows'] );
	}

	public static function file_ids(): array {
		return self::cases( 'file-ids' );
	}

	#[DataProvider( 'file_ids' )]
	public function test_reading_file_ids( mixed $saved, array $ids ): void {
		$field = self::fields( '[{"id": "files", "type": "files", "multiple": true}]' )->field( 'files' );

		$this->assertSame( count( $ids ) > 1 ? $ids : $ids[0] ?? '', $field->to_saved( $saved ) );
	}

	public static function starting_values(): array {
		return array_map( static fn( array $example ): array => array( $example['written'], $example['editor'], $example['start'] ), self::cases( 'starting-values' ) );
	}

	#[DataProvider( 'starting_values' )]
	public function test_the_editor_starts_from_what_an_untouched_block_shows( array $written, array $editor, array $start ): void {
		$this->assertSame( self::sorted( $editor ), self::sorted( self::fields( $written )->for_editor() ) );
		$this->assertSame( array_keys( $start ), self::fields( $written )->ids() );
		$this->assertSame( self::resolve( $written ), self::resolve( $written, $start ) );
	}

	private static function sorted( mixed $value ): mixed {
		if ( is_array( $value ) ) {
			ksort( $value );
			return array_map( self::sorted( ... ), $value );
		}

		return $value;
	}
}
