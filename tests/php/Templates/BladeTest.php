<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Templates;

use Blockstudio\Tests\Support\BlockTestCase;
use Illuminate\Container\Container;
use Illuminate\Events\Dispatcher;
use Illuminate\Filesystem\Filesystem;
use Illuminate\View\Compilers\BladeCompiler;
use Illuminate\View\Engines\CompilerEngine;
use Illuminate\View\Engines\EngineResolver;
use Illuminate\View\Factory;
use Illuminate\View\FileViewFinder;
use PHPUnit\Framework\Attributes\PreserveGlobalState;
use PHPUnit\Framework\Attributes\RunInSeparateProcess;

/** Laravel cannot be unloaded, so each test that loads it has a process of its own. */
final class BladeTest extends BlockTestCase {
	public function test_without_an_engine_the_source_is_neither_printed_nor_run(): void {
		$this->block( 'a', '', files: array( 'index.blade.php' => '{{ $a }}<?php do_action( "ran" );' ) );
		add_filter( 'blockstudio/blocks/render', static fn( $html ) => "<div>$html</div>" );

		$this->assertSame( '', self::shown( 'a' ) );
		$this->assertSame( 0, did_action( 'ran' ) );
		$this->assertSame( array( 'missing_engine index.blade.php:1' ), self::problems() );
	}

	#[RunInSeparateProcess]
	#[PreserveGlobalState( false )]
	public function test_blade_works_by_itself(): void {
		self::load_laravel();
		$this->block(
			'a',
			'',
			self::fields( 'x' ),
			array(
				'index.blade.php' => '<p useBlockProps>{{ $a["x"] }} @include("part")</p>',
				'part.blade.php'  => 'first',
			)
		);
		$this->block(
			'b',
			'',
			files: array(
				'index.blade.php' => '@include("part")',
				'part.blade.php'  => 'second',
			)
		);
		$this->block( 'c', '', files: array( 'index.blade.php' => "\n@if(true)\n{{ no_such_function() }}\n@endif" ) );
		add_filter( 'blockstudio/blocks/render', static fn( $html ) => str_replace( 'second', 'filtered', $html ) );

		$this->assertSame( '<p class="wp-block-test-a">&lt;b&gt; first</p>filtered', do_blocks( self::saved( 'a', array( 'x' => '<b>' ) ) . self::saved( 'b' ) . self::saved( 'c' ) ) );
		$this->assertSame( array( 'template_failed index.blade.php:3' ), self::problems() );
	}

	#[RunInSeparateProcess]
	#[PreserveGlobalState( false )]
	public function test_the_sites_own_factory_is_used_with_its_directives(): void {
		self::load_laravel();
		Container::getInstance()->instance( 'view', $this->factory( $this->files( array() ) ) );
		$this->block( 'a', '', files: array( 'index.blade.php' => '@brand' ) );

		$this->assertSame( 'Acme', self::shown( 'a' ) );
	}

	#[RunInSeparateProcess]
	#[PreserveGlobalState( false )]
	public function test_the_sites_filter_renders_by_the_view_name_and_the_template_runs_once(): void {
		self::load_laravel();
		add_filter(
			'blockstudio/blocks/render',
			function ( $html, $type ) {
				$data = $type->blockstudio['data'];

				return $this->factory( $data['blade']['path'] )->make( $data['blade']['templates'][ $type->name ], array( 'a' => $data['attributes'] ) )->render();
			},
			10,
			2
		);
		$this->theme(
			array(
				'blockstudio/cards/hero/block.json'      => self::manifest( 'a', self::fields( 'x' ) ),
				'blockstudio/cards/hero/index.blade.php' => '@php do_action( "ran" ); @endphp<RichText attribute="x" /> @brand',
			)
		);

		$this->assertSame( '<p>Hi</p> Acme', self::shown( 'a', array( 'x' => 'Hi' ) ) );
		$this->assertSame( 1, did_action( 'ran' ) );
	}

	private static function load_laravel(): void {
		require dirname( __DIR__, 2 ) . '/blade/vendor/autoload.php';
	}

	private function factory( string $views ): Factory {
		$compiler = new BladeCompiler( new Filesystem(), $this->files( array() ) );
		$compiler->directive( 'brand', static fn() => 'Acme' );
		$engines = new EngineResolver();
		$engines->register( 'blade', static fn() => new CompilerEngine( $compiler ) );

		return new Factory( $engines, new FileViewFinder( new Filesystem(), array( $views ) ), new Dispatcher() );
	}
}
