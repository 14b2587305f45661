<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Editor;

use Blockstudio\Editor\Styles\CssNames;
use Blockstudio\Editor\Styles\StyleHandles;
use Blockstudio\Tests\Support\TestCase;
use PHPUnit\Framework\Attributes\DataProvider;
use Random\Engine\Mt19937;
use Random\Randomizer;

// phpcs:disable WordPress.WP.EnqueuedResourceParameters -- These styles are never printed.

final class StyleSuggestionsTest extends TestCase {
	private const ROUTE = '/blockstudio/v1/editor/styles';

	/** Each case: CSS, its classes and its variables. */
	public static function stylesheets(): array {
		return array(
			'selectors'     => array( 'a.one.two:not(.three)>.größe,.one{margin:.5em}', 'one two three größe', '' ),
			'nesting'       => array( '@layer base.reset{@media (min-width:1.5em){.a{--x:1;&.b{--y : var(--z)}}}}@scope (.c){}', 'a b c', '--x --y' ),
			'escapes'       => array( '.md\:w-1\/2,.\32 xl\:p-0\.5,.x-\[\\\'a\\\'\]{}.y\{\;{}', "md:w-1/2 2xl:p-0.5 x-['a'] y{;", '' ),
			'not names'     => array( '/* .no{--no:1} */[href$=".pdf"]{content:"} .no {";background:url(data:a;b.png/*)}@keyframes k{12.5%{}}.btn--wide:hover{}', 'btn--wide', '' ),
			'as saved'      => array( "\u{FEFF}@layer a.b{\r\n.a {\r\n\t/* gap */ --gap: 1px;\r\n}}@property --angle{}", 'a', '--gap --angle' ),
			'cut off'       => array( '.a{--x:1}/* .b{', 'a', '--x' ),
			'not UTF-8'     => array( ".caf\xE9{}.a{}", 'a', '' ),
			'a large image' => array( '.a{b:url("' . str_repeat( 'x;.y{', 400000 ) . '")}.b{}', 'a b', '' ),
		);
	}

	#[DataProvider( 'stylesheets' )]
	public function test_names_are_read_from_css( string $css, string $classes, string $variables ): void {
		$this->assertSame( array( $classes, $variables ), array( implode( ' ', CssNames::classes( $css ) ), implode( ' ', CssNames::variables( $css ) ) ) );
	}

	public function test_nothing_that_follows_hides_a_name_or_breaks_the_reply(): void {
		$random = new Randomizer( new Mt19937( 7 ) );
		$pieces = array( '.', 'a', '\\', '0', 'd800', '{', '}', ';', ':', '"', "'", '/*', '*/', 'url(', ')', '--', '@', ' ', "\n", "\xC3", 'é' );

		for ( $run = 0; $run < 500; $run++ ) {
			$css   = '.first{--first:1}' . implode( '', array_map( static fn(): string => $pieces[ $random->getInt( 0, count( $pieces ) - 1 ) ], range( 1, 30 ) ) );
			$names = array( CssNames::classes( $css ), CssNames::variables( $css ) );

			$this->assertSame( array( 'first', '--first' ), array_column( $names, 0 ), bin2hex( $css ) );
			$this->assertSame( 1, preg_match( '//u', implode( ' ', array_merge( ...$names ) ) ), bin2hex( $css ) );
		}
	}

	public function test_the_listed_handles_are_read_from_local_files(): void {
		$this->theme(
			array(
				'blockstudio.json' => '{"blockEditor": {"cssClasses": ["front", "editor", "dashicons", "remote", "code", "unknown"], "cssVariables": ["front", "global-styles"]}}',
				'my front.css'     => '.card{--gap:1px}',
				'editor.css'       => '.note{--unlisted:1}',
				'code.php'         => '.secret{}',
			)
		);
		wp_register_style( 'editor', get_theme_file_uri( 'editor.css' ) );
		( new StyleHandles() )->note( array( 'editor', 'front' ) );
		wp_deregister_style( 'editor' );
		add_action(
			'wp_enqueue_scripts',
			static function (): void {
				wp_enqueue_style( 'front', set_url_scheme( get_stylesheet_directory_uri(), 'https' ) . '/my%20front.css?v=2' );
				wp_add_inline_style( 'front', '.inline{}' );
				wp_register_style( 'remote', 'https://example.invalid/wp-includes/css/buttons.css' );
				wp_register_style( 'code', get_theme_file_uri( 'code.php' ) );
			}
		);
		add_filter( 'pre_http_request', fn() => $this->fail( 'A request was made.' ), 0 );
		$this->log_in( 'author' );

		$classes   = $this->rest( 'GET', self::ROUTE . '/classes' )->get_data();
		$variables = $this->rest( 'GET', self::ROUTE . '/variables' )->get_data()['names'];

		$this->assertSame( array( 'card', 'inline', 'note' ), array_values( preg_grep( '/^dashicons/', $classes['names'], PREG_GREP_INVERT ) ) );
		$this->assertContains( 'dashicons-heart', $classes['names'] );
		$this->assertMatchesRegularExpression( '/^The style "remote".*\n.*"code".*\n.*"unknown".*cssClasses.*$/', implode( "\n", $classes['problems'] ) );
		$this->assertSame( array( '--gap' ), array_values( preg_grep( '/^--wp/', $variables, PREG_GREP_INVERT ) ) );
		$this->assertContains( '--wp--preset--color--black', $variables );
	}

	public function test_the_route_is_for_those_who_edit(): void {
		$this->assertSame( 401, $this->rest( 'GET', self::ROUTE . '/classes' )->get_status() );
		$this->log_in( 'subscriber' );
		$this->assertSame( 403, $this->rest( 'GET', self::ROUTE . '/classes' )->get_status() );
	}
}
