<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Js;

use Blockstudio\Assets\Compiling\Compiler;
use Blockstudio\Assets\Compiling\Job;
use Blockstudio\Assets\Compiling\Output;
use Blockstudio\Assets\Js\Npm\Host;
use Blockstudio\Assets\Js\Npm\PackageStore;
use Blockstudio\Project\CacheFolder;
use Blockstudio\Project\InvalidFile;

/**
 * Resolves a script's relative and npm imports, and minifies it. What it cannot parse comes back as written.
 *
 * @internal
 */
final class ScriptCompiler implements Compiler {
	private readonly PackageStore $packages;

	public function __construct( private readonly CacheFolder $cache ) {
		$this->packages = new PackageStore( $cache, new Host() );
	}

	public function compile( Job $job ): Output {
		if ( ! $job->minifies && ! Script::may_have_references( $job->source ) ) {
			return new Output( $job->source );
		}

		try {
			$script = Script::parse( $job->source, $job->path );
		} catch ( InvalidFile $error ) {
			return $this->as_written( $job, $error );
		}

		$graph = new ModuleGraph( $this->packages, dirname( $job->path ) );

		return ( new Linker( $job, $graph, $this->cache ) )->link( $graph->resolve( new Module( $job->path, $job->source, $script ) ) );
	}

	/** Only lost imports are worth a warning: a bundle or newer syntax works as it is. */
	private function as_written( Job $job, InvalidFile $error ): Output {
		$loses_imports = preg_match( '~\b(?:from|import)\s*\(?\s*["\'](?:npm:|blockstudio/|\.\.?/)~', $job->source );

		return new Output( $job->source, problems: $loses_imports ? array( $error->problem ) : array(), modules: ModuleIds::among( ModuleIds::guess( $job->source ) ) );
	}
}
