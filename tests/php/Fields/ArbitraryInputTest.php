<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields;

use Blockstudio\Fields\Checks\KeyChecks;
use Blockstudio\Fields\ConditionGlobals;
use Blockstudio\Fields\Conditions;
use Blockstudio\Fields\Fields;
use Blockstudio\Fields\Validation\Validator;
use ErrorException;
use Random\Engine\Mt19937;
use Random\Randomizer;

/** Seeded property tests. They take their types from the registry, so a new type is covered by itself. */
final class ArbitraryInputTest extends FieldsTestCase {
	private const SCALARS = array( null, true, false, 0, 1, -1, 2.5, 1e30, '', '0', '1', 'a', 'both', 'url', '1e999', '99999999999999999999', "é\0<" );
	private const KEYS    = array( 'value', 'label', 'id', 'ID', 'type', 'attributes', 'x', 'x__size', '', 3 );

	private Randomizer $random;

	protected function setUp(): void {
		parent::setUp();
		$this->random = new Randomizer( new Mt19937( 7 ) );
		// phpcs:ignore WordPress.PHP.DevelopmentFunctions -- A warning must fail the test, whatever PHPUnit is set to.
		set_error_handler( static fn( int $level, string $message, string $file, int $line ) => throw new ErrorException( $message, 0, $level, $file, $line ) );
	}

	protected function tearDown(): void {
		restore_error_handler();
		parent::tearDown();
	}

	public function test_any_saved_value_resolves_to_something_filled_or_false(): void {
		foreach ( ( new Fields() )->types()->names() as $type ) {
			foreach ( array( 'true', 'false' ) as $multiple ) {
				$fields = self::fields( "[{\"id\": \"x\", \"type\": \"$type\", \"multiple\": $multiple, \"options\": [0, 1, \"a\"], \"attributes\": [{\"id\": \"x\", \"type\": \"number\"}]}]" );

				for ( $run = 0; $run < 100; $run++ ) {
					$saved = array_fill_keys( array( 'x', 'x__size' ), $this->value() );
					$a     = $fields->resolve( $saved, (array) $this->value( 1 ), array() );

					$this->assertSame( array(), array_filter( $fields->ids(), static fn( string $id ): bool => in_array( $a[ $id ], array( null, '', array() ), true ) ), "$type: " . wp_json_encode( $saved ) );
				}
			}
		}
	}

	public function test_any_definition_can_be_merged_checked_and_used(): void {
		$fields = new Fields();
		add_filter( 'blockstudio/blocks/attributes', static fn( array $field ): array => $field );

		for ( $run = 0; $run < 1500; $run++ ) {
			$written  = $fields->merge( $this->definitions( $fields, 2 ), $this->definitions( $fields, 2 ) );
			$findings = $fields->check( $written, array( 'a' ) );
			$set      = self::fields( $written, array( 'a' ) );

			$this->assertSame( array(), array_diff( $set->ids(), array_keys( $set->resolve( array( 'x' => $this->value() ), array(), array() ) ) ) );
			$this->assertNotContains( 'a', $set->ids() );
			$this->assertNotContains( '', array_column( $findings, 'pointer' ) );
			$this->assertIsString( wp_json_encode( $set->for_editor() ) );

			$broken = ( new Validator( $set, new Conditions( new ConditionGlobals( null ) ), array( 'x' => $this->value() ), array() ) )->findings();
			$this->assertNotContains( '', array_column( $broken, 'path' ) );
		}
	}

	private function definitions( Fields $fields, int $depth ): array {
		$definitions = array( $this->value( 1 ) );
		for ( $count = 0; $depth > 0 && $count < 2; $count++ ) {
			$type  = $this->pick( array( ...$fields->types()->names(), 'group', 'tabs', 'repeater', 'select', 'files' ) );
			$keys  = array_keys( ( $fields->types()->class_of( $type )::KEYS ?? array() ) + KeyChecks::SHARED );
			$field = array(
				'id'         => $this->pick( array( 'a', 'x', 5 ) ),
				'type'       => $type,
				'default'    => $this->value(),
				'attributes' => $this->definitions( $fields, $depth - 1 ),
			);
			for ( $wrong = 0; $wrong < 3; $wrong++ ) {
				$field[ $this->pick( $keys ) ] = $this->value();
			}
			$definitions[] = $field;
		}

		return $definitions;
	}

	private function value( int $depth = 3 ): mixed {
		$kind = $this->random->getInt( 0, $depth > 0 ? 3 : 1 );
		if ( $kind < 2 ) {
			return $this->pick( self::SCALARS );
		}

		$members = array();
		for ( $count = $this->random->getInt( 0, 3 ); $count > 0; $count-- ) {
			$members[ 2 === $kind ? count( $members ) : $this->pick( self::KEYS ) ] = $this->value( $depth - 1 );
		}

		return $members;
	}

	private function pick( array $choices ): mixed {
		return $choices[ $this->random->getInt( 0, count( $choices ) - 1 ) ];
	}
}
