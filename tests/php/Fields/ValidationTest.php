<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Fields;

use Blockstudio\Fields\ConditionGlobals;
use Blockstudio\Fields\Conditions;
use Blockstudio\Fields\Fields;
use Blockstudio\Fields\Validation\Pattern;
use Blockstudio\Fields\Validation\Rules;
use Blockstudio\Fields\Validation\Validator;
use PHPUnit\Framework\Attributes\DataProvider;
use Random\Engine\Mt19937;
use Random\Randomizer;

/** The editor's half of the shared cases is tests/unit/fields/validation.test.ts. */
final class ValidationTest extends FieldsTestCase {
	public static function rules(): array {
		return self::cases( 'rules' );
	}

	#[DataProvider( 'rules' )]
	public function test_rules( array $written, string $measure, array $rules, array $values ): void {
		$fields = array( array( 'id' => 'x' ) + $written );
		$sent   = Rules::add_to( self::fields( $fields )->for_editor() )[0]['validation'];

		$this->assertSame( $measure, $sent['measure'] );
		$this->assertSame( $rules, array_map( static fn( array $rule ): array => array_diff_key( $rule, array( 'message' => true ) ), $sent['rules'] ) );
		$this->assertSame( $values, array_map( static fn( array $pair ): array => array( $pair[0], self::validate( $fields, array( 'x' => $pair[0] ) )[0]['code'] ?? null ), $values ) );
	}

	public static function findings(): array {
		return self::cases( 'findings' );
	}

	#[DataProvider( 'findings' )]
	public function test_which_fields_are_checked( array $fields, array $saved, array $paths ): void {
		$this->assertSame( $paths, array_column( self::validate( $fields, $saved['attributes'], $saved['disabled'] ), 'path' ) );
	}

	public static function operators(): array {
		return self::cases( 'operators' );
	}

	#[DataProvider( 'operators' )]
	public function test_operators( mixed $saved, string $operator, mixed $value, bool $holds ): void {
		$rule = array( 'id' => 'x' ) + compact( 'operator', 'value' );

		$this->assertSame( $holds, ( new Conditions( new ConditionGlobals( null ) ) )->hold( array( array( $rule ) ), static fn(): mixed => $saved ) );
	}

	public static function bad_patterns(): array {
		return array_map( static fn( string $pattern ): array => array( $pattern ), array( '[a-z', '(a', 'a)(b', '*a', 'a++', '(?i)a', '(*UTF)a', '(a)\1', '\Aa', '[[:alpha:]]', '[z-a]', '[]', 'a{3,1}', '(?=a)*', '/^a$/', 'a\\' ) );
	}

	#[DataProvider( 'bad_patterns' )]
	public function test_a_bad_pattern_is_a_problem_and_holds_nothing( string $pattern ): void {
		$fields = array( compact( 'pattern' ) + self::json( '{"id": "x", "type": "text"}' ) );

		$this->assertSame( array( '/0/pattern' => 'invalid_field_pattern' ), array_column( ( new Fields() )->check( $fields, array() ), 'code', 'pointer' ) );
		$this->assertSame( array(), self::validate( $fields, array( 'x' => '!' ) ) );
	}

	public function test_rewriting_any_pattern_twice_changes_nothing(): void {
		$random   = new Randomizer( new Mt19937( 7 ) );
		$pieces   = explode( ' ', 'a z 1 é - . ^ $ | ( ) (?: (?= [ [^ ] { } {2} * + ? \\ \d \b \- \p{L} \u00e9 ~ /' );
		$accepted = 0;

		for ( $round = 0; $round < 2000; $round++ ) {
			$written  = implode( '', array_slice( $random->shuffleArray( $pieces ), 0, $random->getInt( 1, 6 ) ) );
			$portable = Pattern::portable( $written );
			if ( null !== $portable ) {
				++$accepted;
				$this->assertSame( $portable, Pattern::portable( $portable ), $written );
			}
		}

		$this->assertGreaterThan( 200, $accepted );
	}

	public function test_rules_that_nobody_could_meet_hold_nothing(): void {
		$fields = self::json( '[{"id": "a", "type": "text", "required": true, "readOnly": true}, {"id": "b", "type": "text", "required": true, "disabled": true}, {"id": "c", "type": "number", "min": 5, "max": 2}]' );

		$this->assertSame( array(), self::validate( $fields, array( 'c' => 3 ) ) );
	}

	private static function validate( array $written, array $values, array $disabled = array() ): array {
		return ( new Validator( self::fields( $written ), new Conditions( new ConditionGlobals( null ) ), $values, $disabled ) )->findings();
	}
}
