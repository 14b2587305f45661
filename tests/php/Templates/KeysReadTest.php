<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Templates;

use Blockstudio\Templates\KeysRead;
use Blockstudio\Tests\Support\BlockTestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class KeysReadTest extends BlockTestCase {
	#[TestWith( array( 'php', '<a>$5 $a</a><?= $a["x"], "{$attributes[\'y\']}"; // $a', array( 'x', 'y' ) ) )]
	#[TestWith( array( 'php', '<?php bs_attributes( $a );', null ) )]
	#[TestWith( array( 'php', '<?php echo $a[ $key ];', null ) )]
	#[TestWith( array( 'php', '<?php echo $a["x" . $n];', null ) )]
	#[TestWith( array( 'php', '<?php echo "$a[x]";', null ) )]
	#[TestWith( array( 'php', '<?php echo $$name;', null ) )]
	#[TestWith( array( 'php', '<?php require "part.php";', null ) )]
	#[TestWith( array( 'php', '<?php view( compact( "a" ) );', null ) )]
	#[TestWith( array( 'twig', '<a>Read a {# it\'s a #}{{ a.x|default("}}") ~ fn("f", {k: {l: a.y}}) }}{%- if (attributes.z % 2) %}{% endif %}</a>', array( 'x', 'y', 'z' ) ) )]
	#[TestWith( array( 'twig', '{{ "}}" ~ bs_attributes(a) }}', null ) )]
	#[TestWith( array( 'twig', '{{ a["x"] }}', null ) )]
	#[TestWith( array( 'twig', '{{ a.(name) }}', null ) )]
	#[TestWith( array( 'twig', '{{ _context|json_encode }}', null ) )]
	#[TestWith( array( 'twig', '{% include "part.twig" %}', null ) )]
	#[TestWith( array( 'twig', '{{ include("part.twig") }}', null ) )]
	#[TestWith( array( 'twig', '{{ "unclosed }} {{ a.x }}', null ) )]
	#[TestWith( array( 'blade.php', '{{ $a["x"] }}', null ) )]
	public function test_it_answers_only_where_it_is_sure( string $extension, string $source, ?array $keys ): void {
		$this->assertSame( $keys, KeysRead::by( $this->files( array( "index.$extension" => $source ) ) . "/index.$extension" ) );
	}

	#[TestWith( array( '<?php echo $a["text"];', false, 0 ) )]
	#[TestWith( array( '<?php echo $a["text"];', true, 1 ) )]
	#[TestWith( array( '<?php echo $a["pick"];', false, 1 ) )]
	#[TestWith( array( '<?php echo implode( $a );', false, 1 ) )]
	public function test_options_are_populated_only_for_a_value_that_can_be_read( string $template, bool $is_filtered, int $runs ): void {
		add_filter( 'blockstudio/blocks/attributes/populate', static fn() => array( 'sizes' => array( 'large' ) ) );
		$is_filtered && add_filter( 'blockstudio/blocks/render', 'strval', 10, 1 );
		$this->block( 'a', $template, '"blockstudio": {"attributes": [{"id": "text", "type": "text"}, {"id": "pick", "type": "select", "populate": {"type": "custom", "custom": "sizes"}}]}' );

		$this->assertStringContainsString(
			'large',
			self::shown(
				'a',
				array(
					'text' => 'large',
					'pick' => 'large',
				)
			)
		);
		$this->assertSame( $runs, did_filter( 'blockstudio/blocks/attributes/populate' ) );
	}

	public function test_a_value_that_another_field_or_block_needs_is_kept(): void {
		add_filter(
			'blockstudio/blocks/attributes/populate',
			static fn() => array(
				'kinds' => array( 'sizes' ),
				'sizes' => array( 'large' ),
			)
		);
		$kind = '{"id": "kind", "type": "select", "populate": {"type": "custom", "custom": "kinds"}}';
		$size = '{"id": "size", "type": "select", "populate": {"type": "custom", "custom": "{attributes.kind}"}}';
		$this->block( 'dependent', '<?php echo $a["size"];', "\"blockstudio\": {\"attributes\": [$kind, $size]}" );
		$this->block( 'inner', '<?php echo $a["kind"];', "\"blockstudio\": {\"attributes\": [$kind]}" );
		$this->block( 'host', '<?php echo $a["card"];', '"blockstudio": {"attributes": [{"id": "card", "type": "block", "block": "test/inner"}]}' );
		$values = array(
			'kind' => 'sizes',
			'size' => 'large',
		);

		$this->assertSame( array( 'large', 'sizes' ), array( self::shown( 'dependent', $values ), self::shown( 'host', $values ) ) );
	}
}
