<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Project\Json;

use Blockstudio\Project\InvalidFile;
use Blockstudio\Project\Json\JsonFile;
use Blockstudio\Project\Json\JsonLines;
use Blockstudio\Project\Problem;
use Blockstudio\Tests\Support\TestCase;
use PHPUnit\Framework\Attributes\DataProvider;

final class JsonFileTest extends TestCase {
	private const CLEAN = "{\n\t\"title\": \"Café 😀 // , ] /* */\",\n\t\"list\": [\n\t\t1,\n\t\t2.5\n\t]\n}\n";

	public static function saved_forms(): array {
		$utf16 = static fn( string $encoding, string $text ): string => mb_convert_encoding( $text, $encoding, 'UTF-8' );

		return array(
			'clean'                  => array( self::CLEAN ),
			'byte-order mark'        => array( "\u{FEFF}" . self::CLEAN ),
			'two byte-order marks'   => array( "\u{FEFF}\u{FEFF}" . self::CLEAN ),
			'Windows line ends'      => array( str_replace( "\n", "\r\n", self::CLEAN ) ),
			'old Mac line ends'      => array( str_replace( "\n", "\r", self::CLEAN ) ),
			'UTF-16 LE'              => array( $utf16( 'UTF-16LE', "\u{FEFF}" . str_replace( "\n", "\r\n", self::CLEAN ) ) ),
			'UTF-16 BE'              => array( $utf16( 'UTF-16BE', "\u{FEFF}" . self::CLEAN ) ),
			'UTF-16 LE, unmarked'    => array( $utf16( 'UTF-16LE', self::CLEAN ) ),
			'UTF-16 BE, unmarked'    => array( $utf16( 'UTF-16BE', self::CLEAN ) ),
			'comments'               => array( '/* "a": { */' . str_replace( "\n", " // it's \"so\n", self::CLEAN ) ),
			'trailing commas'        => array( str_replace( array( '2.5', "]\n" ), array( '2.5,', "],\n" ), self::CLEAN ) ),
			'no-break spaces'        => array( str_replace( array( "\t", '2.5' ), array( "\u{A0}", "2.5\u{A0}" ), self::CLEAN ) ),
			'a DOS end-of-file mark' => array( self::CLEAN . "\x1A" ),
		);
	}

	#[DataProvider( 'saved_forms' )]
	public function test_a_file_as_people_save_it_reads_like_a_clean_one( string $bytes ): void {
		$path = $this->write( $bytes );

		$this->assertSame(
			array(
				'title' => 'Café 😀 // , ] /* */',
				'list'  => array(
					1,
					2.5,
				),
			),
			JsonFile::read( $path )
		);
		$this->assertSame( 5, JsonLines::of( $path )->line( '/list/1' ) );
	}

	public static function mistakes(): array {
		return array(
			'nothing'                => array( '', 1, 'the file is empty' ),
			'only a comment'         => array( "\u{FEFF}// soon\n", 1, 'the file is empty' ),
			'a list'                 => array( "\n[]", 2, 'must hold one object' ),
			'a Markdown fence'       => array( "```json\n{}\n```", 1, 'starts with ```json' ),
			'two objects'            => array( "{}\n{}", 2, 'follows the end of the object' ),
			'Windows-1252'           => array( "{\r\n\"a\": 1,\r\n\"b\": \"Caf\xE9\"\r\n}", 3, 'legacy code page' ),
			'UTF-32'                 => array( mb_convert_encoding( "\u{FEFF}{}", 'UTF-32LE', 'UTF-8' ), 1, 'not UTF-8 or UTF-16' ),
			'UTF-16, cut short'      => array( "\xFF\xFE{\0}", 1, 'not UTF-8 or UTF-16' ),
			'a curly key'            => array( "{\n“a”: 1\n}", 2, 'curly quotes' ),
			'a curly value'          => array( "{\n\"a\": “two words”\n}", 2, 'curly quotes' ),
			'a curly closing quote'  => array( "{\n\"a\": \"b”\n}", 2, 'curly quotes' ),
			'a key with a curly end' => array( "{\n\"a”: \"b\"\n}", 2, 'curly quotes' ),
			'single quotes'          => array( "{\n\"a\": 'b'\n}", 2, 'single quotes' ),
			'a bare key'             => array( "{\nname: 1\n}", 2, 'name stands where a key was expected' ),
			'a bare value'           => array( "{\n\"a\": True\n}", 2, 'True is not a value' ),
			'a missing comma'        => array( "{\n\"a\": 1\n\n\"b\": 2\n}", 2, 'a comma is missing before "b"' ),
			'a missing colon'        => array( "{\n\"a\" 1\n}", 2, 'a colon is missing after "a"' ),
			'a missing value'        => array( "{\n\"a\": ,\n}", 2, 'a value is missing' ),
			'two commas'             => array( "{\n\"a\": 1,,\n}", 2, 'a comma too many' ),
			'a comma alone'          => array( "{\n\"a\": [,]\n}", 2, 'a value is missing' ),
			'a Windows path'         => array( "{\n\"a\": \"C:\\site\"\n}", 2, 'backslash' ),
			'a quote inside text'    => array( "{\n\"a\": \"<i class=\"x\">\"\n}", 2, 'Write a quote inside text as \"' ),
			'a tab inside text'      => array( "{\n\"a\": \"b\tc\"\n}", 2, 'a tab' ),
			'text over two lines'    => array( "{\n\"a\": \"b\nc\"\n}", 2, 'not closed on its line' ),
			'an unclosed list'       => array( "{\n\"a\": [\n1,\n", 2, 'Add the missing ]' ),
			'the wrong bracket'      => array( "{\n\"a\": [ 1\n}", 3, '] was expected' ),
			'an unclosed comment'    => array( "{\n/* a\n}", 2, 'comment is never closed' ),
			'a merge conflict'       => array( "{\n\"a\": 1\n<<<<<<< HEAD\n}", 3, 'merge conflict' ),
			'one level too many'     => array( '{"a":' . str_repeat( '[', 511 ) . str_repeat( ']', 511 ) . '}', 1, 'nested deeper' ),
		);
	}

	#[DataProvider( 'mistakes' )]
	public function test_a_mistake_is_named_with_its_line( string $bytes, int $line, string $words ): void {
		$path    = $this->write( $bytes );
		$problem = $this->problem( $path );

		$this->assertStringContainsString( $words, $problem->describe() );
		$this->assertSame( array( $path, $line ), array( $problem->file, $problem->line ) );
		$this->assertNull( JsonFile::try_read( $path ) );
	}

	public function test_a_missing_file_and_a_folder_cannot_be_read(): void {
		$this->assertStringContainsString( 'cannot be read', $this->problem( $this->files() . '/none.json' )->message );
		$this->assertStringContainsString( 'cannot be read', $this->problem( $this->files() )->message );
	}

	public function test_a_file_over_the_limit_is_refused_until_the_filter_raises_it(): void {
		$path = $this->write( '{"a":"' . str_repeat( '\n', MB_IN_BYTES ) . '",}' );

		$this->assertMatchesRegularExpression( '~2 MB.*blockstudio/limits/json_bytes~', $this->problem( $path )->describe() );

		add_filter( 'blockstudio/limits/json_bytes', static fn(): int => 3 * MB_IN_BYTES );
		$this->assertSame( MB_IN_BYTES, strlen( JsonFile::read( $path )['a'] ) );
	}

	public function test_a_pointer_leads_to_its_key_or_to_what_is_around_it(): void {
		$lines = JsonLines::of( $this->write( "\n{\n\"a/b~\":\n{\n\"\\u0063\": 1\n}\n}" ) );

		$this->assertSame(
			array( 2, 2, 3, 5, 3, 5 ),
			array_map( $lines->line( ... ), array( '', '/none', JsonLines::pointer( 'a/b~' ), '/a~1b~0/c', '/a~1b~0/none', '/a~1b~0/c/0' ) )
		);
	}

	public function test_of_a_repeated_key_the_last_counts(): void {
		$lines = JsonLines::of( $this->write( "{\n\"a\": { \"b\": 1 },\n\"b\": 1,\n\"a\": 2\n}" ) );

		$this->assertSame( 4, $lines->line( '/a' ) );
		$this->assertSame(
			array(
				array(
					'key'          => 'a',
					'line'         => 4,
					'earlier_line' => 2,
				),
			),
			$lines->repeated_keys()
		);
	}

	private function write( string $bytes ): string {
		return $this->files( array( 'file.json' => $bytes ) ) . '/file.json';
	}

	private function problem( string $path ): Problem {
		try {
			JsonFile::read( $path );
		} catch ( InvalidFile $invalid ) {
			return $invalid->problem;
		}

		$this->fail( 'The file was accepted.' );
	}
}
