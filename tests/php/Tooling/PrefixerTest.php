<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Tooling;

use Blockstudio\Tests\Support\TestCase;
use Blockstudio\Tooling\Library;
use Blockstudio\Tooling\LibraryBundler;
use Blockstudio\Tooling\Prefixer;
use Blockstudio\Tooling\Source;
use PHPUnit\Framework\Attributes\DataProvider;

final class PrefixerTest extends TestCase {
	/** A `§` marks where the namespace prefix belongs, `¶` the same with doubled backslashes, and `ƒ` the function prefix. */
	public static function cases(): iterable {
		$cases = <<<'TEXT'
			namespace §Twig\Node; use §Twig\Error\Error; new Error(); new Node\Text();
			namespace App; use §Twig\{Source, Node\Node}; use Timber\Timber; use Timber\Twig\Thing;
			namespace App; use §Twig as Engine; new Engine\Source();
			namespace App; new Twig\Source(); new \§Twig\Source(); new \Twig(); new \TwigBridge\Engine();
			use §Seld\JsonLint\JsonParser; use Seld\Signal\Handler;
			function a( \§Twig\Source $a ): ?\§Twig\Source { return \§Twig\Source::class; }
			class_exists( '§Twig\Source' ); class_exists( '\\¶Twig\\Source' ); class_exists( "¶Twig\\Node\\$name" );
			$code = "use ¶Twig\\Markup;\n¶Twig\\Source::a(); \\¶Twig\\Source::b();";
			$class = '¶Twig\\' . $name; $space = '§Seld\JsonLint';
			$prose = array( 'Twig', "Made with Twig\n", 'Timber\Twig\Thing', 'Timber\\Twig\\Thing', 'MyTwig\Thing' );
			function ƒtwig_escape() {} $callable = 'ƒtwig_escape'; $a->twig_escape(); function other() {}
			TEXT;

		foreach ( explode( "\n", $cases ) as $code ) {
			yield $code => array( "<?php $code" );
		}
	}

	#[DataProvider( 'cases' )]
	public function test_it_prefixes_library_names_and_no_others( string $marked ): void {
		$marks = array(
			'§' => 'Blockstudio\Vendor\\',
			'¶' => 'Blockstudio\\\\Vendor\\\\',
			'ƒ' => 'blockstudio_vendor_',
		);

		$this->assertSame( strtr( $marked, $marks ), $this->rewrite( str_replace( array_keys( $marks ), '', $marked ) ) );
	}

	public function test_it_follows_names_that_resolve_in_the_global_namespace(): void {
		$this->assertSame( '<?php new \Blockstudio\Vendor\Twig\Source();', $this->rewrite( '<?php new Twig\Source();' ) );
		$this->assertSame( '<?php namespace App; use Blockstudio\Vendor\Twig; new \Blockstudio\Vendor\Twig\Source();', $this->rewrite( '<?php namespace App; use Twig; new Twig\Source();' ) );
		$this->assertSame( '<?php namespace App; \blockstudio_vendor_twig_escape();', $this->rewrite( '<?php namespace App; twig_escape();' ) );
	}

	public function test_a_bundled_library_runs_under_its_new_names(): void {
		$library = $this->files(
			array(
				'LICENSE'         => 'Terms',
				'README.md'       => 'Prose',
				'tests/Test.php'  => '<?php class Global_Test {}',
				'src/Greeter.php' => '<?php namespace Acme; class Greeter { static function name() { return acme_name(); } }',
				'functions.php'   => '<?php function acme_name() { return get_class( new ( "Acme\\\\Greeter" ) ); }',
			)
		);
		$vendor  = $this->files();

		( new LibraryBundler( array( new Library( 'acme/greeter', '1.0', $library, array( 'functions.php' ) ) ) ) )->write( $vendor );
		require "$vendor/autoload.php";

		$this->assertSame( 'Blockstudio\Vendor\Acme\Greeter', \Blockstudio\Vendor\Acme\Greeter::name() );
		$this->assertFalse( function_exists( 'acme_name' ) );
		$this->assertSame( array( '.', '..', 'LICENSE', 'functions.php', 'src' ), scandir( "$vendor/acme/greeter" ) );
	}

	public function test_a_global_class_stops_the_release(): void {
		$library = new Library( 'acme/old', '1.0', $this->files( array( 'Old.php' => '<?php class Old {}' ) ) );

		$this->expectExceptionMessage( 'acme/old/Old.php declares the global class Old' );
		( new LibraryBundler( array( $library ) ) )->write( $this->files() );
	}

	private function rewrite( string $code ): string {
		return ( new Prefixer( array( 'Twig', 'Twig\Node', 'Seld\JsonLint' ), array( 'twig_escape' ) ) )->rewrite( new Source( $code ) );
	}
}
