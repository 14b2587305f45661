<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Assets\Js;

final class ScriptCompilerTest extends ScriptTestCase {
	/** Each line logs something that a careless minifier changes. */
	private const TRAPS = array(
		'log( `a ${ [ 1, 2 ].map( ( n ) => `<li  class="${ n > 1 ? `b  ${ n }` : "c  d" }">  // ${ n } </li>` ).join( " " ) }  /* e */` )',
		"log( `one\n\n    two \${\n a\n }  `, String.raw `\\d  \\u` )",
		'log( / +\/\/ [/*]  "/.source, "a  b".replace( / {2}/g, "\'" ), /=/.test( "=" ), /x/ instanceof RegExp )',
		'log( a / b / 2, a / /x/.source.length, a < /script/.source.length, a < ! --b, b++ )',
		'log( a + +b, a - -b, a++ + ++b, a-- - --b, a-- > b, a++ )',
		'log( 1 .toString(), 1.5 .toFixed( 1 ), 1. in [ 0, 1 ], a ? .5 : 1, 0xFFn, 1_000, 1e3 )',
		"log( ( () => { return\n 1 } )(), ( () => { return /* \n */ 2 } )(), ( () => { return /* */ 3 } )() )",
		"{ let c = a\n++b\nlog( c, b-- ) }",
		"log( new class { x = 1\n y\n static\n z\n async\n #p = 2\n ;['k'] = #p in this } )",
		"outer: for ( const n of [ 1, 2 ] ) { for ( ;; ) { log( n )\n continue outer } }",
		"if ( a ) log( 'then' )\nelse log( 'else' )\ndo log( 'do' )\nwhile ( ! a )",
		"{ const größe = 'é😀  x', \$ = typeof größe // ünï\nlog( größe, \$, void 0 ?? ( a || b ), ( -a ) ** 2 ) }",
		"log( [ ...( function * () { yield\n 1; yield * [ 2 ] } )() ], await ( async x => x )( 1 ) )",
		"log( ( { a: 1 } )?.a, ( a, b ), new ( ( () => Map )() )().size, [ , 1, , ].length, 'a\\\n  b' )",
		"if ( a ) /[)]  /.test( ')  ' ) && log( 'regex' )",
	);

	public function test_minified_scripts_behave_as_their_source(): void {
		mt_srand( 7 );
		$gaps   = array( "\n", ";\n", "\r\n\r\n", " // note\n", " /* note\n */ ", '; /* note */ ' );
		$source = "\u{FEFF}/*! Licence */\nconst log = ( ...all ) => console.log( ...all )\nlet a = 8, b = 2\n";
		for ( $round = 0; $round < 6; $round++ ) {
			$lines = self::TRAPS;
			shuffle( $lines );
			$source .= implode( '', array_map( static fn( string $line ): string => $line . $gaps[ array_rand( $gaps ) ], $lines ) );
		}

		$minified = $this->compile( $this->files( array( 'a.js' => $source ) ) . '/a.js', true )->text;

		$this->assertSame( $this->run_in_node( $source ), $this->run_in_node( $minified ) );
		$this->assertStringStartsWith( "/*! Licence */\nconst log=(...all)=>console.log(...all)\nlet a=8,b=2\n", $minified );
		$this->assertDoesNotMatchRegularExpression( '~note|</script|<!--~', $minified );
	}

	public function test_relative_imports_work_from_any_url(): void {
		$folder = $this->block_folder(
			array(
				'script.js'     => <<<'JS'
					// Größe 😀 import './comment.js'
					import { a } from './lib/a.js'; import"./lib/effect.js?x=1"
					export * from "../lib/legacy.js";
					import data from './lib/data.json' with { type: 'json' };
					const name = 'a', text = "import './text.js'"
					import( `./lib/${ name }.js` ).then( async ( computed ) => {
						console.log( a, computed.a, ( await import( './lib/lazy.js' ) ).default, data.n, text, new URL( 'x.png', import.meta.url ).pathname );
					} );
					JS,
				'lib/a.js'      => 'export { a } from "./b.js";',
				'lib/b.js'      => 'export const a = 1;',
				'lib/effect.js' => 'console.log( "effect" );',
				'lib/legacy.js' => 'console.log( "legacy" );',
				'lib/lazy.js'   => 'export default 2;',
				'lib/data.json' => array( 'n' => 3 ),
			)
		);

		foreach ( array( false, true ) as $minifies ) {
			$output = $this->compile( "$folder/script.js", $minifies );

			$this->assertStringContainsString( "effect\nlegacy\n1 1 2 3 import './text.js' $folder/x.png", $this->run_in_node( $output->text ) );
			$this->assertSame( array( "file://$folder/lib/a.js", "file://$folder/lib/effect.js?x=1", "file://$folder/lib/legacy.js", "file://$folder/lib/b.js" ), $output->modules );
			$this->assertContains( "$folder/lib/b.js", $output->files );
			$this->assertSame( array(), $output->problems );
		}
	}

	public function test_urls_and_module_ids_are_left_alone_and_listed(): void {
		$source = "import 'https://example.org/a.js';\nimport { store } from '@wordpress/interactivity';\nimport( 'blockstudio/own' );\n";
		$output = $this->compile( $this->files( array( 'a.js' => $source ) ) . '/a.js' );

		$this->assertSame( $source, $output->text );
		$this->assertSame( array( 'https://example.org/a.js', '@wordpress/interactivity', 'blockstudio/own' ), $output->modules );
	}

	public function test_helpers_in_a_folder_that_is_not_served_are_copied(): void {
		$folder = $this->block_folder(
			array(
				'script.js' => 'import a from "./lib/a.js"; console.log( a );',
				'lib/a.js'  => 'export default 5;',
			)
		);
		$output = $this->compile( "$folder/script.js", false, static fn( string $path ): ?string => str_starts_with( $path, $folder ) ? null : "file://$path" );

		$this->assertStringNotContainsString( $folder, $output->text );
		$this->assertSame( '5', $this->run_in_node( $output->text ) );
	}

	public function test_what_cannot_be_parsed_is_delivered_as_written(): void {
		$sources = array(
			'syntax.js' => "import { store } from '@wordpress/interactivity';\nimport './a.js';\n@sealed class A {}",
			'latin1.js' => "console.log( '\xE9' );  ",
			'large.js'  => str_repeat( "run( 1 );\n", 60000 ),
		);
		$folder  = $this->files( $sources );

		foreach ( $sources as $name => $source ) {
			$this->assertSame( $source, $this->compile( "$folder/$name", true )->text );
		}

		$output = $this->compile( "$folder/syntax.js" );
		$this->assertSame( array( '@wordpress/interactivity' ), $output->modules );
		$this->assertSame( array( 'script_not_parsed', 3 ), array( $output->problems[0]->code, $output->problems[0]->line ) );
	}
}
