<?php

declare(strict_types=1);

namespace Blockstudio\Templates;

use Blockstudio\Project\CacheFolder;
use Blockstudio\Project\InvalidFile;
use Blockstudio\Project\Libraries;
use Blockstudio\Project\Problem;
use Twig\Environment;

/**
 * Runs a template file on the engine that its name asks for.
 *
 * @internal
 */
final class Templates {
	/** @var array<string, Engine> By language. */
	private array $engines = array();

	/** @var array<string, Engine> By template, for those that were found. */
	private array $known = array();

	public function __construct( private readonly CacheFolder $cache ) {}

	/**
	 * @param array<string, mixed> $variables
	 * @param list<string>         $folders
	 * @throws InvalidFile If the site has no engine for it.
	 */
	public function render( string $template, array $variables, array $folders ): string {
		if ( ! isset( $this->known[ $template ] ) ) {
			// The index may be a few seconds behind a deploy.
			if ( ! is_file( $template ) ) {
				return '';
			}

			$this->known[ $template ] = $this->engine( Language::of( $template ) ) ?? throw new InvalidFile( $this->no_engine( $template ) );
		}

		return $this->known[ $template ]->render( $template, $variables, $folders );
	}

	/** Null if the template can run, or may be rendered by the site's own filter. */
	public function missing_engine( string $template ): ?Problem {
		$language = Language::of( $template );
		if ( Language::Blade === $language && has_filter( 'blockstudio/blocks/render' ) ) {
			return null;
		}

		return null === $this->engine( $language ) ? $this->no_engine( $template ) : null;
	}

	private function engine( Language $language ): ?Engine {
		$engine = $this->engines[ $language->name ] ?? match ( true ) {
			Language::Php === $language                => new PhpEngine(),
			Language::Blade === $language              => BladeEngine::is_available() ? new BladeEngine( $this->cache ) : null,
			class_exists( 'Timber\Site' )              => new TimberEngine(),
			Libraries::provide( Environment::class )   => new TwigEngine( $this->cache ),
			default                                    => null,
		};

		if ( null !== $engine ) {
			$this->engines[ $language->name ] = $engine;
		}

		return $engine;
	}

	private function no_engine( string $template ): Problem {
		$is_blade = Language::Blade === Language::of( $template );

		return new Problem(
			'missing_engine',
			$is_blade ? __( 'This is a Blade template, and the site has no Blade engine.', 'blockstudio' ) : __( 'This is a Twig template, and Twig is not installed.', 'blockstudio' ),
			$is_blade
				? __( 'Run "composer require illuminate/view" in the theme and load its vendor/autoload.php, or render the template in the filter blockstudio/blocks/render.', 'blockstudio' )
				: __( 'Run "npm run build" in the Blockstudio folder, or install Timber.', 'blockstudio' ),
			$template
		);
	}
}
