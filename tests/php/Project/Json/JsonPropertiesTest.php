<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Project\Json;

use Blockstudio\Project\Json\Encoding;
use Blockstudio\Project\Json\Malformed;
use Blockstudio\Project\Json\Outline;
use Blockstudio\Tests\Support\TestCase;
use Random\Engine\Mt19937;
use Random\Randomizer;

/**
 * Generated documents, with `json_decode()` as the judge of what they mean.
 */
final class JsonPropertiesTest extends TestCase {
	private const TEXT_PIECES = array( 'a', 'é', '😀', '“', '"', '\\', '/', '//', '/*', '*/', ',', ',]', '}', ':', "\n", "\t", "\u{A0}", "\u{FEFF}", '~', '0' );
	private const GAPS        = array( '', '', ' ', "\t", "\n", "\n\n", "// \"x\": [\n", '/* , */', "/*\n}*/", "\u{A0}" );
	private const DAMAGE      = array( '', '', '"', '\\', ',', ':', '{', '}', '[', ']', ' ', "\n", '0', '-', 'e', '.', "'", "\0", "\xE9", '\ud800', 'null' );

	private Randomizer $random;

	private string $text;

	/** @var list<array{list<string>, int}> */
	private array $places;

	public function test_layout_comments_and_encoding_change_neither_values_nor_lines(): void {
		for ( $seed = 1; $seed <= 300; $seed++ ) {
			$this->random = new Randomizer( new Mt19937( $seed ) );
			$this->text   = '';
			$this->places = array();

			$value = $this->map( 3 );
			$this->write( $value, array() );

			$bytes   = $this->pick( array( '', "\u{FEFF}" ) ) . str_replace( "\n", $this->pick( array( "\n", "\r\n", "\r" ) ), $this->text );
			$outline = Outline::of( Encoding::to_utf8( mb_convert_encoding( $bytes, $this->pick( array( 'UTF-8', 'UTF-16LE', 'UTF-16BE' ) ), 'UTF-8' ) ) );

			$this->assertSame( json_decode( json_encode( $value ), true ), json_decode( $outline->strict_json(), true ), "Seed $seed" );
			$this->assertSame( array_column( $this->places, 1 ), array_map( $outline->line( ... ), array_column( $this->places, 0 ) ), "Seed $seed" );
		}
	}

	public function test_damaged_text_is_read_as_php_reads_it_or_refused_at_one_of_its_lines(): void {
		$refused = 0;

		for ( $seed = 1; $seed <= 2000; $seed++ ) {
			$this->random = new Randomizer( new Mt19937( $seed ) );

			$text     = json_encode( $this->map( 2 ), JSON_PRETTY_PRINT );
			$text     = substr_replace( $text, $this->pick( self::DAMAGE ), $this->random->getInt( 1, strlen( $text ) ), $this->random->getInt( 0, 3 ) );
			$expected = json_decode( $text, true );

			try {
				$read = json_decode( Outline::of( Encoding::to_utf8( $text ) )->strict_json(), true, flags: JSON_THROW_ON_ERROR );
				// All that we accept here beyond PHP is a trailing comma.
				$this->assertSame( $expected ?? json_decode( preg_replace( '/,(?=\s*[}\]]+,?\s*$)/m', '', $text ), true ), $read, "Seed $seed" );
			} catch ( Malformed $malformed ) {
				++$refused;
				$problem = $malformed->problem( 'file.json' );

				$this->assertNull( $expected, "Seed $seed" );
				$this->assertContains( $problem->line, range( 1, substr_count( $text, "\n" ) + 1 ), "Seed $seed" );
				$this->assertTrue( mb_check_encoding( $problem->describe(), 'UTF-8' ), "Seed $seed" );
			}
		}

		$this->assertGreaterThan( 500, $refused );
		$this->assertLessThan( 1800, $refused );
	}

	private function map( int $depth ): object {
		$map = array();
		for ( $count = $this->random->getInt( 0, 4 ); $count > 0; $count-- ) {
			$map[ $this->string() ] = $this->value( $depth - 1 );
		}

		return (object) $map;
	}

	private function value( int $depth ): mixed {
		return match ( $this->random->getInt( 0, $depth > 0 ? 4 : 1 ) ) {
			0       => $this->string(),
			1       => $this->pick( array( true, false, null, 0, -12, 0.25, 1e30 ) ),
			2       => $this->map( $depth ),
			default => array_map( fn(): mixed => $this->value( $depth - 1 ), array_fill( 0, $this->random->getInt( 0, 3 ), null ) ),
		};
	}

	private function string(): string {
		return implode( '', array_map( fn(): string => $this->pick( self::TEXT_PIECES ), array_fill( 0, $this->random->getInt( 0, 4 ), null ) ) );
	}

	/** Appends a value to the text in a random layout, and notes the line of everything in it. */
	private function write( mixed $value, array $keys ): void {
		if ( ! is_array( $value ) && ! is_object( $value ) ) {
			$this->text .= json_encode( $value, $this->pick( array( 0, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE ) ) );
			return;
		}

		$remaining   = count( (array) $value );
		$this->text .= is_object( $value ) ? '{' : '[';
		foreach ( (array) $value as $key => $item ) {
			$this->text    .= $this->pick( self::GAPS );
			$this->places[] = array( array( ...$keys, (string) $key ), substr_count( $this->text, "\n" ) + 1 );
			$this->text    .= is_object( $value ) ? json_encode( (string) $key ) . $this->pick( self::GAPS ) . ':' . $this->pick( self::GAPS ) : '';
			$this->write( $item, array( ...$keys, (string) $key ) );
			$this->text .= $this->pick( self::GAPS ) . ( --$remaining ? ',' : $this->pick( array( '', ',' ) ) );
		}
		$this->text .= $this->pick( self::GAPS ) . ( is_object( $value ) ? '}' : ']' );
	}

	private function pick( array $choices ): mixed {
		return $choices[ $this->random->getInt( 0, count( $choices ) - 1 ) ];
	}
}
