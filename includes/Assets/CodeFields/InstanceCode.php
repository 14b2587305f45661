<?php

declare(strict_types=1);

namespace Blockstudio\Assets\CodeFields;

/**
 * What the code fields of one rendered instance come to.
 *
 * @internal
 * @phpstan-type Style array{path: list<int|string>, language: string, source: string, css: string, error: string}
 * @phpstan-type EditorCode array{id: string|null, styles: list<Style>, scripts: list<string>, hasRefusedScript: bool}
 */
final class InstanceCode {
	/** As in stylesheets. It is named again here so that a page does not load their compiler. */
	public const SELECTOR = '%selector%';

	/**
	 * @param array<string, mixed> $values  The template's `$a`.
	 * @param list<Style>          $styles  Their CSS still has `%selector%`.
	 * @param list<string>         $scripts So have these.
	 */
	public function __construct(
		public readonly string $id,
		public readonly bool $uses_selector,
		public readonly array $values,
		private readonly array $styles,
		private readonly array $scripts,
		private readonly bool $has_refused_script,
	) {}

	public static function with_selector( string $text, string $id ): string {
		return str_replace( self::SELECTOR, "[data-assets='$id']", $text );
	}

	public function has_tags(): bool {
		return $this->styles || $this->scripts;
	}

	/** One element for each value, so that a mistake in one leaves the others. */
	public function style_tags(): string {
		$tags = '';
		foreach ( array_filter( array_column( $this->styles, 'css' ) ) as $css ) {
			$tags .= '<style>' . preg_replace( '~</(?=style)~i', '<\\/', self::with_selector( $css, $this->id ) ) . "</style>\n";
		}

		return $tags;
	}

	public function script_tags(): string {
		$escape = static fn( string $script ): string => (string) preg_replace( array( '~</(?=script)~i', '~<!--~' ), array( '<\\/', '<\\x21--' ), $script );

		return implode( '', array_map( static fn( string $script ): string => wp_get_inline_script_tag( $escape( $script ) ), $this->own_scripts() ) );
	}

	/** @return EditorCode The `InstanceCode` of src/editor/server-data.ts. */
	public function for_editor(): array {
		return array(
			'id'               => $this->uses_selector ? $this->id : null,
			'styles'           => $this->styles,
			'scripts'          => $this->own_scripts(),
			'hasRefusedScript' => $this->has_refused_script,
		);
	}

	/** @return list<string> */
	private function own_scripts(): array {
		return array_map( fn( string $script ): string => self::with_selector( $script, $this->id ), $this->scripts );
	}
}
