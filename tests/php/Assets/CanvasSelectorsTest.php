<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Assets;

use Blockstudio\Assets\CanvasSelectors;
use Blockstudio\Tests\Support\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class CanvasSelectorsTest extends TestCase {
	#[TestWith( array( '.card-body, tbody>td,body-part{}', '§ .card-body, § tbody>td,§ body-part{}' ) )]
	#[TestWith( array( 'body{} body.home p{} BODY>a{}', '§{} §.home p{} §>a{}' ) )]
	#[TestWith( array( ':root{} html , :root[a="b c"] > body a, html.dark p{}', ':root{} html , :root[a="b c"] > § a, html.dark § p{}' ) )]
	#[TestWith( array( ':is(a, b), [c="{,"], .d\\,e /* , */ f{}', '§ :is(a, b), § [c="{,"], § .d\\,e /* , */ f{}' ) )]
	#[TestWith( array( '@import "a;b";@layer a,b;@media (1px<width){@layer a{p{}}a{}}i{}', '@import "a;b";@layer a,b;@media (1px<width){@layer a{§ p{}}§ a{}}§ i{}' ) )]
	#[TestWith( array( '@keyframes a{from{}50%{}}@font-face{src:url(a}b)}p{}', '@keyframes a{from{}50%{}}@font-face{src:url(a}b)}§ p{}' ) )]
	#[TestWith( array( 'a{content:"}";b{}@media print{c{}}}/* d{} */e{}', '§ a{content:"}";b{}@media print{c{}}}/* d{} */§ e{}' ) )]
	#[TestWith( array( '@scope (.a, .b) to (.c){img{}}', '@scope (§ .a, § .b) to (.c){img{}}' ) )]
	#[TestWith( array( '§ a, §-b{}', '§ a, § §-b{}' ) )]
	public function test_selectors_go_under_the_canvas( string $css, string $expected ): void {
		$canvas = array( '§' => '.editor-styles-wrapper' );

		$this->assertSame( strtr( $expected, $canvas ), CanvasSelectors::confine( strtr( $css, $canvas ) ) );
	}

	public function test_any_text_keeps_all_its_bytes(): void {
		$random = new \Random\Randomizer( new \Random\Engine\Mt19937( 5 ) );
		$pieces = array( 'a', ' ', ',', '{', '}', '(', ')', '[', ']', '"', "'", '\\', '/*', '*/', ';', '@media ', '@scope (', ':root', 'html', '>', 'url(', "\n", 'é' );

		for ( $round = 0; $round < 2000; $round++ ) {
			$css = implode( '', array_map( static fn(): string => $pieces[ $random->getInt( 0, count( $pieces ) - 1 ) ], range( 0, $random->getInt( 0, 24 ) ) ) );

			$this->assertSame( $css, str_replace( '.editor-styles-wrapper ', '', CanvasSelectors::confine( $css ) ) );
		}
	}
}
