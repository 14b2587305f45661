<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Assets\Css;

use Blockstudio\Assets\Compiling\Job;
use Blockstudio\Assets\Compiling\Output;
use Blockstudio\Assets\Css\Sass\Calculations;
use Blockstudio\Assets\Css\Statement;
use Blockstudio\Assets\Css\StyleCompiler;
use Blockstudio\Assets\Css\Tokens;
use Blockstudio\Project\InvalidFile;
use Blockstudio\Project\Problem;
use Blockstudio\Tests\Support\TestCase;
use PHPUnit\Framework\Attributes\TestWith;
use Random\Engine\Mt19937;
use Random\Randomizer;

final class StyleCompilerTest extends TestCase {
	private const PIECES = array( 'a', '.b', ' ', "\n", '{', '}', '(', ')', '[', ']', ';', ':', ',', '&', '"', "'", '\\', '/*', '*/', '//', '/', '*', ' + ', ' - ', '1px', '2', '$x', '#{', '--y', 'url(', 'calc(', 'rgb(', '@media', '@scope', '@layer', '@keyframes', ' or ', 'é' );

	#[TestWith( array( 'h2, p { a: b }', '.s h2,.s p{a:b}' ) )]
	#[TestWith( array( 'a: b; > i { c: d } &.on, .dark & { e: f } g: h', '.s{a:b}.s>i{c:d}.s.on,.dark .s{e:f}.s{g:h}' ) )]
	#[TestWith( array( '.a, .b { &-x { c: d } :not(&) { e: f } }', '.s .a-x,.s .b-x{c:d}:not(.s .a,.s .b){e:f}' ) )]
	#[TestWith( array( '%selector%.wide, p { a: b } %selector% { i { c: d } }', '.s.wide,.s p{a:b}.s i{c:d}' ) )]
	#[TestWith( array( '@layer x, y; @layer x { p { @container (width > 1px) { a: b } } } @media print { a: b }', '@layer x,y;@layer x{@container (width>1px){.s p{a:b}}}@media print{.s{a:b}}' ) )]
	#[TestWith( array( '@keyframes k { 0%, to { a: b } } @font-face { a: b } p { c: d }', '@keyframes k{0%,to{a:b}}@font-face{a:b}.s p{c:d}' ) )]
	#[TestWith( array( '@scope (.a) to (.b) { img { c: d } }', '@scope (.s .a) to (.b){img{c:d}}' ) )]
	#[TestWith( array( ':is(a, b)[x="&,{"] { --m: { a: b }; c: if(style(--a): 1; else: 2); d: 1 / 2; e: $f }', '.s :is(a,b)[x="&,{"]{--m:{ a: b };c:if(style(--a):1;else:2);d:1 / 2;e:$f}' ) )]
	#[TestWith( array( "// It's a note.\np { a: url(//x.test/a;b) }", '.s p{a:url(//x.test/a;b)}' ) )]
	public function test_scoping( string $css, string $expected ): void {
		$this->assertSame( $expected, self::compile( '/a.css', $css, is_scoped: true )->text );
	}

	#[TestWith( array( "/* x */ a  >  b ,\ni { c : d ; }", 'a>b,i{c:d}' ) )]
	#[TestWith( array( '/*! MIT */a{b:1px/* x */2px}', '/*! MIT */a{b:1px/**/2px}' ) )]
	#[TestWith( array( 'a :hover{animation-name:white;color:transparent;flex:1 1 0px}@layer x{}' ) )]
	#[TestWith( array( 'a:nth-child(2 of b){c:round(1px + 2%,1px);--d: ;--e:a , b;f:url(a/*b*/c);g:" ; "}.h\\  i{j:k}@import "x.css";' ) )]
	public function test_minifying_changes_no_meaning( string $css, ?string $expected = null ): void {
		$this->assertSame( $expected ?? $css, self::compile( '/a.css', $css )->text );
	}

	public function test_relative_urls_lead_to_the_same_files(): void {
		$folder = $this->files( array_fill_keys( array( 'b/a b.png', 'b/old.png', 'b/both.png', 'both.png' ), 'x' ) );
		$css    = '@import "x.css";a{b:url(a%20b.png?v=1#c) URL( "../old.png" ) url(../both.png) image-set("a\\20 b.png" 1x type("image/png"));c:url(#d) url(/e) url(data:f) "url(g)"}';
		$output = self::compile( "$folder/b/a.css", $css, url_of: static fn( $path ) => str_replace( $folder, '', $path ) );

		$this->assertSame( '@import "/b/x.css";a{b:url("/b/a b.png?v=1#c") URL("/b/old.png") url("/both.png") image-set("/b/a b.png" 1x type("image/png"));c:url(#d) url(/e) url(data:f) "url(g)"}', $output->text );
		$this->assertContains( "$folder/old.png", $output->files );
	}

	public function test_imports_and_the_prelude(): void {
		$folder = $this->files(
			array(
				'b/parts/_one.scss' => "\u{FEFF}@import 'two';",
				'b/parts/two.scss'  => '@import "far"; %selector% { a: calc(100% - $far * $n) }',
				'lib/_far.scss'     => '$far: 2px;',
			)
		);
		$output = self::compile( "$folder/b/a.scss", '@import "parts/one";', is_scoped: true, import_paths: array( "$folder/lib" ), prelude: '$n: 3; p { b: c } // End' );

		$this->assertSame( '.s p{b:c}.s{a:calc(100% - 6px)}', $output->text );
		$this->assertSame( array( "$folder/b/parts/_one.scss", "$folder/b/parts/two.scss", "$folder/lib/_far.scss" ), array_values( array_filter( $output->files, 'is_file' ) ) );
		$this->assertContains( "$folder/b/parts/_far.scss", $output->files, 'It would be taken first.' );
	}

	#[TestWith( array( "a {\n b: calc(\n(1px\n+ 2%)\n);\n c: 1\n/ 2;\n d: \$none }", 'a.scss', 8, '$none' ) )]
	#[TestWith( array( "\n\na { b: calc(1px + \$none) }", 'a.scss', 3, '$none' ) )]
	#[TestWith( array( "\n@use 'sass:math';", 'a.scss', 2, '@forward are not supported' ) )]
	#[TestWith( array( "\n@import 'none';", 'a.scss', 2, 'no file to import' ) )]
	#[TestWith( array( "\n@error 'Stop';", 'a.scss', 2, 'error: "Stop".' ) )]
	#[TestWith( array( '@import "broken";', '_broken.scss', 3, 'parse error' ) )]
	#[TestWith( array( '@import "loop";', '_loop.scss', 1, 'imports itself' ) )]
	#[TestWith( array( "\na { content: '\xE9' }", 'a.scss', 2, 'UTF-8' ) )]
	public function test_an_error_names_the_file_and_line( string $scss, string $file, int $line, string $words ): void {
		$folder  = $this->files(
			array(
				'_broken.scss' => "\n\n) a",
				'_loop.scss'   => '@import "loop";',
				'a.scss'       => $scss,
			)
		);
		$problem = self::problem( "$folder/a.scss", $scss, prelude: "\$a: 1;\n\$b: 2;" );

		$this->assertSame( array( "$folder/$file", $line ), array( $problem->file, $problem->line ) );
		$this->assertStringContainsString( $words, $problem->describe() );
	}

	public function test_a_unit_can_follow_an_interpolation(): void {
		$this->assertSame( 'a{b:calc(3% + 3px) hsl(1 2% 3%)}', self::compile( '/a.scss', '$n: 3; a { b: calc(#{$n}% + #{$n}px) hsl(1 2% #{$n}%) }' )->text );
	}

	public function test_an_error_in_the_prelude_blames_its_filter(): void {
		$this->assertStringContainsString( 'scss/prelude', self::problem( '/a.scss', 'a { b: c }', prelude: '$a: $none;' )->fix );
	}

	public function test_a_file_reads_the_same_however_it_was_saved(): void {
		$clean = "a {\n\tb: \"é\";\n}\n";
		$files = array(
			"\u{FEFF}$clean",
			str_replace( "\n", "\r\n", $clean ),
			mb_convert_encoding( "\u{FEFF}$clean", 'UTF-16LE' ),
			mb_convert_encoding( "\u{FEFF}$clean", 'UTF-16BE' ),
			mb_convert_encoding( "@charset \"ISO-8859-1\";$clean", 'ISO-8859-1' ),
			"/* Ren\xE9 */$clean",
		);

		foreach ( $files as $bytes ) {
			$this->assertSame( '.s a{b:"é"}', self::compile( '/a.css', $bytes, is_scoped: true )->text );
			$this->assertSame( 'a{b:"é"}', self::compile( '/a.scss', $bytes )->text );
		}
	}

	public function test_nesting_beyond_reason_is_refused(): void {
		$this->assertSame( 'style_too_large', self::problem( '/a.css', str_repeat( 'a{', 300 ), is_scoped: true )->code );
		$this->assertSame( 'style_too_large', self::problem( '/a.css', str_repeat( 'a,b,c,d{', 30 ), is_scoped: true )->code );
	}

	public function test_any_text_is_read_without_loss(): void {
		$random = new Randomizer( new Mt19937( 5 ) );

		for ( $round = 0; $round < 1500; $round++ ) {
			$text = implode( '', array_map( static fn() => self::PIECES[ $random->getInt( 0, count( self::PIECES ) - 1 ) ], range( 0, $random->getInt( 0, 24 ) ) ) );

			$statements = array_map( static fn( $statement ) => implode( '', $statement->tokens ) . $statement->end, iterator_to_array( Statement::all( Tokens::of_scss( $text ) ) ) );
			$this->assertSame( $text, implode( '', $statements ) );
			$this->assertSame( $text, self::compile( '/a.css', $text, minifies: false )->text );
			$this->assertSame( substr_count( $text, "\n" ), substr_count( ( new Calculations() )->rewrite( $text ), "\n" ), $text );
			$this->assertStringNotContainsString( "\x01", self::compile( '/a.css', $text, is_scoped: true )->text, $text );
		}
	}

	public function test_any_calculation_keeps_its_value(): void {
		$random = new Randomizer( new Mt19937( 7 ) );
		$sum    = static function ( int $depth ) use ( $random, &$sum ): array {
			$number = $random->getInt( 1, 9 );
			if ( 0 === $depth ) {
				return $random->getInt( 0, 1 ) ? array( "{$number}px", $number ) : array( '$x', 4 );
			}

			[ $left, $a ]  = $sum( $depth - 1 );
			[ $right, $b ] = $sum( $random->getInt( 0, $depth - 1 ) );

			return array(
				array( "$left + $right", $a + $b ),
				array( "$left - ($right)", $a - $b ),
				array( "$left - calc($right)*$number", $a - $b * $number ),
				array( "($left) / $number + $right", $a / $number + $b ),
				array( "max($left, $right)", max( $a, $b ) ),
			)[ $random->getInt( 0, 4 ) ];
		};

		for ( $round = 0; $round < 100; $round++ ) {
			[ $text, $value ] = $sum( 4 );

			$this->assertEqualsWithDelta( $value, (float) substr( self::compile( '/a.scss', "\$x: 4px; a { b: calc($text) }" )->text, 4 ), 1e-6, $text );
		}
	}

	private static function compile( string $path, string $source, mixed ...$options ): Output {
		$options += array(
			'url_of'      => static fn() => null,
			'minifies'    => true,
			'is_scss'     => str_ends_with( $path, '.scss' ),
			'scope_class' => 's',
		);

		return ( new StyleCompiler() )->compile( new Job( $path, $source, ...$options ) );
	}

	private static function problem( string $path, string $source, mixed ...$options ): Problem {
		try {
			self::fail( 'It compiled to ' . self::compile( $path, $source, ...$options )->text );
		} catch ( InvalidFile $failure ) {
			return $failure->problem;
		}
	}
}
