<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Markup;

use Blockstudio\Markup\Scanner;
use Blockstudio\Markup\Tag;
use Blockstudio\Tests\Support\TestCase;
use Random\Engine\Mt19937;
use Random\Randomizer;
use WP_HTML_Tag_Processor;

final class ScannerTest extends TestCase {
	private const PIECES = array( '<', '>', '</', '/', '/>', '=', '"', "'", ' ', ' ', "\n", 'a', 'Bc', 'é', '&amp;', '<p', '<Rich ', ' x=', ' y="', '<!--', '-->', '--!>', '<!', '<?', '-' );

	public function test_raw_text_elements_hold_no_tags(): void {
		$tags = self::tags( '<script>"<b></scripts>"</SCRIPT ><textarea><i></textarea><svg><title/><Path/></svg><u title="' );

		$this->assertSame( array( 'script', 'SCRIPT', 'textarea', 'textarea', 'svg', 'title', 'Path', 'svg' ), array_column( $tags, 'name' ) );
	}

	public function test_it_reads_any_text_as_the_tokenizer_of_wordpress_does(): void {
		foreach ( self::texts() as $html ) {
			// The tokenizer of WordPress 6.8 reads past the end of a text that stops inside a comment's opener.
			$html     .= ' ';
			$expected  = array();
			$processor = new WP_HTML_Tag_Processor( $html );
			while ( $processor->next_tag( array( 'tag_closers' => 'visit' ) ) ) {
				$names      = $processor->get_attribute_names_with_prefix( '' ) ?? array();
				$expected[] = array( $processor->get_tag(), $processor->is_tag_closer(), array_map( $processor->get_attribute( ... ), $names ) );
			}

			$this->assertSame( $expected, array_map( self::describe( ... ), self::tags( $html ) ), $html );
		}
	}

	public function test_a_new_attribute_changes_no_other(): void {
		foreach ( self::texts() as $html ) {
			foreach ( self::tags( $html ) as $tag ) {
				$attributes = $tag->attributes();
				$expected   = $attributes->values() + array( 'new' => '"&>' );
				$attributes->set( 'new', '"&>' );

				$this->assertEquals( $expected, self::tags( $attributes->opening_tag( 'p' ) )[0]->attributes()->values(), $html );
			}
		}
	}

	private static function describe( Tag $tag ): array {
		$values = array();
		foreach ( $tag->is_closer ? array() : $tag->attributes()->values() as $name => $value ) {
			$values[ strtolower( (string) $name ) ] ??= $value;
		}

		return array( strtoupper( $tag->name ), $tag->is_closer, array_values( $values ) );
	}

	private static function tags( string $html ): array {
		$scanner = new Scanner( $html );
		$tags    = array();
		for ( $tag = $scanner->next_tag(); null !== $tag; $tag = $scanner->next_tag() ) {
			$tags[] = $tag;
		}

		return $tags;
	}

	private static function texts(): iterable {
		$random = new Randomizer( new Mt19937( 7 ) );
		for ( $run = 0; $run < 5000; $run++ ) {
			yield implode( '', array_map( static fn() => self::PIECES[ $random->getInt( 0, count( self::PIECES ) - 1 ) ], range( 0, $random->getInt( 1, 30 ) ) ) );
		}
	}
}
