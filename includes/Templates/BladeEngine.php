<?php

declare(strict_types=1);

namespace Blockstudio\Templates;

use Blockstudio\Project\ByteOrderMark;
use Blockstudio\Project\CacheFolder;
use Blockstudio\Project\InvalidFile;
use Illuminate\Container\Container;
use Illuminate\Contracts\View\Factory as FactoryContract;
use Illuminate\Events\Dispatcher;
use Illuminate\Filesystem\Filesystem;
use Illuminate\View\Compilers\BladeCompiler;
use Illuminate\View\Engines\CompilerEngine;
use Illuminate\View\Engines\EngineResolver;
use Illuminate\View\Factory;
use Illuminate\View\FileViewFinder;
use Throwable;

/**
 * Runs Blade on the site's own copy of it: on the view factory that the site has set up, as Acorn
 * does, and otherwise on a plain one.
 *
 * @internal
 */
final class BladeEngine implements Engine {
	private readonly Factory $views;

	public function __construct( private readonly CacheFolder $cache ) {
		$container   = Container::getInstance();
		$own         = $container->bound( 'view' ) ? $container->make( 'view' ) : null;
		$this->views = $own instanceof Factory ? $own : $this->plain_factory( $container );
	}

	public static function is_available(): bool {
		return class_exists( Factory::class );
	}

	/** @throws InvalidFile With the place in the template, which Blade's own exception does not name. */
	public function render( string $template, array $variables, array $folders ): string {
		$outer = $this->look_in( fn( array $paths ): array => array( ...$folders, ...$paths ) );

		try {
			$html = $this->views->file( $template, $variables )->render();

			return ByteOrderMark::strip( $html );
		} catch ( Throwable $exception ) {
			$cause = $exception;
			while ( null !== $cause->getPrevious() ) {
				$cause = $cause->getPrevious();
			}

			throw new InvalidFile( TemplateError::at( $template, $this->line_in( $template, $cause ), $cause->getMessage() ), $cause );
		} finally {
			$this->look_in( static fn(): array => $outer );
		}
	}

	/**
	 * @param callable(list<string>): list<string> $change Gets the folders that `@include` searches.
	 * @return list<string> Those folders before the change.
	 */
	private function look_in( callable $change ): array {
		$finder = $this->views->getFinder();
		if ( ! $finder instanceof FileViewFinder ) {
			return array();
		}

		$paths = array_values( $finder->getPaths() );
		$finder->setPaths( $change( $paths ) );
		// Another block may have a partial of the same name.
		$finder->flush();

		return $paths;
	}

	/** Blade keeps a template's lines when it compiles it, except for comments that span several. */
	private function line_in( string $template, Throwable $cause ): int {
		$engine   = $this->views->getEngineFromPath( $template );
		$compiled = $engine instanceof CompilerEngine ? basename( $engine->getCompiler()->getCompiledPath( $template ) ) : '';
		$origin   = array(
			'file' => $cause->getFile(),
			'line' => $cause->getLine(),
		);

		foreach ( array( $origin, ...$cause->getTrace() ) as $call ) {
			if ( basename( $call['file'] ?? '.' ) === $compiled ) {
				return $call['line'] ?? 1;
			}
		}

		return 1;
	}

	private function plain_factory( Container $container ): Factory {
		// Blade can only run what it has written to a file.
		$folder   = $this->cache->is_writable() ? $this->cache->path( 'blade' ) : get_temp_dir() . 'blockstudio-' . wp_hash( 'blade' );
		$files    = new Filesystem();
		$compiler = new BladeCompiler( $files, $folder );
		$engines  = new EngineResolver();
		$engines->register( 'blade', static fn(): CompilerEngine => new CompilerEngine( $compiler, $files ) );

		$factory = new Factory( $engines, new FileViewFinder( $files, array() ), new Dispatcher( $container ) );
		$factory->setContainer( $container );
		// Blade's components look for the factory there.
		$container->bindIf( FactoryContract::class, static fn(): Factory => $factory );

		return $factory;
	}
}
