<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Compiling;

use Blockstudio\Assets\ScopedClass;
use Blockstudio\Assets\Source;
use Blockstudio\Project\Paths;

/**
 * The steps that one source takes, as its name, the settings and the filters have it.
 *
 * @internal
 */
final class Recipe {
	/** @var list<string> */
	public readonly array $import_paths;

	private readonly bool $is_scss;

	private readonly bool $minifies;

	/** Null unless a filter changed the text. */
	private readonly ?string $filtered;

	private readonly string $prelude;

	/** @param array{minify_css: bool, minify_js: bool, css_is_scss: bool} $options */
	public function __construct( private readonly Source $source, array $options ) {
		$this->is_scss      = ! $source->is_script && ( $options['css_is_scss'] || str_ends_with( $source->path, '.scss' ) );
		$this->minifies     = $options[ $source->is_script ? 'minify_js' : 'minify_css' ];
		$this->filtered     = $this->filter_content();
		$this->import_paths = $this->is_scss ? SassFilters::import_paths() : array();
		$this->prelude      = $this->is_scss && has_filter( 'blockstudio/assets/process/scss/prelude' ) ? SassFilters::prelude( $source->path, $this->text() ) : '';
	}

	/** Whether the file would be wrong as it is written. */
	public function is_required(): bool {
		return $this->is_scss || $this->source->is_scoped() || $this->source->is_nonstandard || null !== $this->filtered;
	}

	public function has_steps(): bool {
		return $this->minifies || $this->is_required();
	}

	/** @return array<mixed> */
	public function inputs(): array {
		return array( $this->source->hash, $this->source->url, $this->is_scss, $this->minifies, $this->filtered, $this->import_paths, $this->prelude );
	}

	public function job(): Job {
		return new Job(
			$this->source->path,
			$this->text(),
			Paths::url( ... ),
			$this->minifies,
			$this->is_scss,
			$this->source->is_scoped(),
			'' === $this->source->block ? '' : ScopedClass::of( $this->source->block ),
			$this->import_paths,
			$this->prelude
		);
	}

	private function text(): string {
		return $this->filtered ?? $this->source->text();
	}

	private function filter_content(): ?string {
		$type = $this->source->is_script ? 'js' : 'css';
		if ( ! has_filter( "blockstudio/assets/process/$type/content" ) ) {
			return null;
		}

		$written = $this->source->text();

		/**
		 * Filters the source of a stylesheet (`css`) or script (`js`), before any other step.
		 *
		 * @param string $source The file's text.
		 */
		$text = apply_filters( "blockstudio/assets/process/$type/content", $written );

		return is_string( $text ) && $text !== $written ? $text : null;
	}
}
