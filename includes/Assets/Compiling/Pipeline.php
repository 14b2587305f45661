<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Compiling;

use Blockstudio\Assets\Asset;
use Blockstudio\Assets\CanvasSelectors;
use Blockstudio\Assets\Css\StyleCompiler;
use Blockstudio\Assets\Js\ScriptCompiler;
use Blockstudio\Assets\Source;
use Blockstudio\Profiler\Profile;
use Blockstudio\Project\CacheFolder;
use Blockstudio\Project\Paths;
use Blockstudio\Project\Problem;
use Blockstudio\Project\Settings\SettingsStore;

/**
 * Turns sources into what is delivered for them. A compiler loads only when the cache has no answer.
 *
 * @internal
 * @phpstan-import-type Stylesheet from Build
 */
final class Pipeline {
	private ?Compiler $styles = null;

	private ?Compiler $scripts = null;

	public function __construct(
		private readonly SettingsStore $settings,
		private readonly CacheFolder $cache,
		public readonly BuildStore $builds,
		private readonly ?Profile $profile = null,
	) {}

	/**
	 * @param list<Source> $sources Those of a folder stand together.
	 * @return list<Asset> In each folder, the stylesheets from npm come first.
	 */
	public function assets( array $sources ): array {
		$options = $this->options();
		$folders = array();

		foreach ( $sources as $source ) {
			$recipe = new Recipe( $source, $options );
			$build  = $this->build( $source, $recipe );
			$folder = '' === $source->block ? dirname( $source->path ) : $source->block;

			$folders[ $folder ]['npm'][] = array_map( $this->npm_stylesheet( ... ), $build->data['result']['stylesheets'] ?? array() );
			$folders[ $folder ]['own'][] = $this->asset( $source, $recipe, $build );
		}

		$assets = array();
		foreach ( $folders as [ 'npm' => $npm, 'own' => $own ] ) {
			foreach ( array( ...array_merge( ...$npm ), ...array_filter( $own ) ) as $asset ) {
				$assets[ $asset->identity() ] ??= $asset;
			}
		}

		return array_values( $assets );
	}

	/**
	 * @param list<Source> $sources
	 * @return list<Problem>
	 */
	public function problems( array $sources ): array {
		$options = $this->options();

		return array_merge( ...array_map( fn( Source $source ): array => $this->build( $source, new Recipe( $source, $options ) )?->problems() ?? array(), $sources ) );
	}

	/** A stylesheet's text with its selectors put under the canvas. */
	public function canvas_text( Asset $asset ): string {
		$source = new Source( $asset->id, '', false, $asset->path, $asset->url, $asset->hash, $asset->size, '', false, false );
		$task   = new Task( $source, $source->slot() . '-canvas', array( $asset->hash, $asset->url ), static fn(): Output => new Output( CanvasSelectors::confine( $asset->text() ) ) );

		return $this->builds->get( $task )?->text() ?? '';
	}

	/** A file without steps is compiled only to learn what it imports, and for a text that works inside a page. */
	private function build( Source $source, Recipe $recipe ): ?Build {
		if ( ! $recipe->has_steps() && ! $source->has_references ) {
			return null;
		}

		// The result may hold URLs of the cache folder.
		$inputs = array( ...$recipe->inputs(), $this->builds->folder );

		return $this->builds->get( new Task( $source, $source->slot(), $inputs, fn(): Output => $this->compile( $source, $recipe->job() ), $recipe->import_paths ) );
	}

	private function compile( Source $source, Job $job ): Output {
		/**
		 * Fires when a file is about to be compiled, as the cache has no current result for it.
		 *
		 * @param string $path The source's path.
		 */
		do_action( 'blockstudio/assets/compile', $source->path );

		$timer = $this->profile?->time( 'asset-processing' );
		if ( $source->is_script ) {
			$this->scripts ??= new ScriptCompiler( $this->cache );
			return $this->scripts->compile( $job );
		}

		$this->styles ??= new StyleCompiler();
		return $this->styles->compile( $job );
	}

	private function asset( Source $source, Recipe $recipe, ?Build $build ): ?Asset {
		if ( ! $recipe->is_required() && ( null === $build || $build->data['has_failed'] ) ) {
			return $source->as_written();
		}

		$result = $build->data['result'] ?? null;
		if ( null === $build || null === $result || 0 === $result['size'] ) {
			return null;
		}

		$built_url    = $this->builds->url( $build );
		$is_at_source = ! $recipe->has_steps();
		if ( $source->is_script ) {
			// Its helpers may import from npm. And one that could not be parsed finds its imports only from where it lies.
			$is_at_source = $result['hash'] === $source->hash || ( $is_at_source && null === $built_url );
		}
		$url = $is_at_source ? $source->url : $built_url;

		return new Asset( $source->id, $source->is_script, $source->path, $url, $is_at_source ? $source->hash : $result['hash'], $result['size'], $source->wants_inlining(), $result['modules'], build: $build );
	}

	/** @param Stylesheet $file */
	private function npm_stylesheet( array $file ): Asset {
		return new Asset( "blockstudio-npm-{$file['hash']}-css", false, $file['path'], self::url( $file['path'] ), $file['hash'], $file['size'], false, is_movable: false, is_shared: true );
	}

	/** @return array{minify_css: bool, minify_js: bool, css_is_scss: bool} */
	private function options(): array {
		return array(
			'minify_css'  => $this->settings->get_bool( 'assets/minify/css' ),
			'minify_js'   => $this->settings->get_bool( 'assets/minify/js' ),
			'css_is_scss' => $this->settings->get_bool( 'assets/process/scss' ),
		);
	}

	/** @return non-empty-string|null */
	private static function url( string $path ): ?string {
		$url = Paths::url( $path );

		return '' === $url ? null : $url;
	}
}
