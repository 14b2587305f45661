<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Templates;

use Blockstudio\Plugin;
use Blockstudio\Tests\Support\BlockTestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class TwigTest extends BlockTestCase {
	public function test_a_template_has_variables_helpers_and_components(): void {
		$twig = "\u{FEFF}<p useBlockProps {{ bs_attributes(a) }}>{{ a.cta_text }} {{ a.cta_text|e('esc_html') }} {{ a.none|esc_attr }}{{ fn('bs_get_group', a, 'cta')|keys|join }} {{ b.name }}<InnerBlocks template=\"{{ ['a']|json_encode|escape('html_attr') }}\" /></p>";
		$this->block( 'a', '', self::fields( 'cta_text', 'none' ), array( 'index.twig' => $twig ) );

		$this->assertSame( '<p data-cta-text="&lt;b&gt;" class="wp-block-test-a" ><b> &lt;b&gt; text test/a<div>Child</div></p>', self::shown( 'a', array( 'cta_text' => '<b>' ), 'Child' ) );
	}

	public function test_each_block_includes_its_own_files_even_when_they_nest(): void {
		$this->block(
			'inner',
			'',
			files: array(
				'index.twig' => "{% include 'part.twig' %}",
				'part.twig'  => 'inner',
			)
		);
		$this->block(
			'outer',
			'',
			files: array(
				'index.twig' => "{{ bs_render_block('test/inner') }} {% include 'part.twig' %}",
				'part.twig'  => 'outer',
			)
		);

		$this->assertSame( 'inner outer', self::shown( 'outer' ) );
	}

	public function test_an_override_extends_the_original(): void {
		$this->block( 'a', '', files: array( 'index.twig' => '[{% block body %}old{% endblock %}]' ) );
		$this->block( 'a', '', '"blockstudio": {"override": true}', array( 'index.twig' => "{% extends 'index.twig' %}{% block body %}{{ parent() }} new{% endblock %}" ) );

		$this->assertSame( '[old new]', self::shown( 'a' ) );
	}

	public function test_an_edit_in_the_same_second_shows_and_replaces_the_compiled_file(): void {
		$theme = $this->theme(
			array(
				'blockstudio/block.json' => self::manifest( 'a' ),
				'blockstudio/index.twig' => 'one',
			)
		);
		$this->assertSame( 'one', self::shown( 'a' ) );

		$this->files( array( 'blockstudio/index.twig' => 'two' ), $theme );
		$this->restart_plugin();

		$this->assertSame( 'two', self::shown( 'a' ) );
		$this->assertCount( 1, glob( Plugin::instance()->cache->path( 'twig/*/*.php' ) ) );
	}

	#[TestWith( array( "\n{% if %}", 'index.twig:2' ) )]
	#[TestWith( array( "{% include 'part.twig' %}", 'part.twig:3' ) )]
	#[TestWith( array( "\n{{ source('../../../../../../../../../etc/hostname') }}", 'index.twig:2' ) )]
	public function test_an_error_names_the_template_and_its_line( string $twig, string $place ): void {
		$this->block(
			'a',
			'',
			files: array(
				'index.twig' => $twig,
				'part.twig'  => "\n\n{{ fn('no_such_function') }}",
			)
		);

		$this->assertSame( '', self::shown( 'a' ) );
		$this->assertSame( array( "template_failed $place" ), self::problems() );
	}
}
