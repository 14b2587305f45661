<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Assets\Js;

use Blockstudio\Assets\Compiling\Job;
use Blockstudio\Assets\Compiling\Output;
use Blockstudio\Assets\Js\ScriptCompiler;
use Blockstudio\Plugin;
use Blockstudio\Tests\Support\TestCase;

/** Compiles scripts to `file:` URLs, so that Node can run the result with all that it imports. */
abstract class ScriptTestCase extends TestCase {
	protected function compile( string $path, bool $minifies = false, ?\Closure $url_of = null ): Output {
		$url_of ??= static fn( string $file ): string => "file://$file";

		return ( new ScriptCompiler( Plugin::instance()->cache ) )->compile( new Job( $path, file_get_contents( $path ), $url_of, $minifies ) );
	}

	/** Runs a module from a folder of its own, and gives what it printed. */
	protected function run_in_node( string $script ): string {
		$this->files( array( 'package.json' => array( 'type' => 'module' ) ), WP_CONTENT_DIR . '/blockstudio' );
		$folder  = $this->files( array( 'deep/er/main.mjs' => $script ) );
		$process = proc_open(
			array( 'node', "$folder/deep/er/main.mjs" ),
			array(
				1 => array( 'pipe', 'w' ),
				2 => array(
					'redirect',
					1,
				),
			),
			$pipes
		);
		$printed = stream_get_contents( $pipes[1] );
		$this->assertSame( 0, proc_close( $process ), "$printed\n$script" );

		return trim( $printed );
	}

	protected function block_folder( array $files ): string {
		return $this->files( $files + array( 'package.json' => array( 'type' => 'module' ) ) );
	}
}
