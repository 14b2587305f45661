<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

use Blockstudio\Blocks\Catalog;

/**
 * Delivers each asset of a front-end page once: styles at the end of the head, scripts at the end of the body.
 *
 * A classic theme prints its head before any block renders, so the page is buffered. Where it is
 * not, the tags are printed at `wp_head` and `wp_footer`, and late styles land in the footer.
 *
 * @internal
 */
final class PageAssets {
	private const DOCUMENT_FILTERS = array( 'blockstudio/buffer/output', 'blockstudio/render', 'blockstudio/render/head', 'blockstudio/render/footer' );

	private bool $is_buffered = false;

	/** @var array<string, true> Paths, since two files may have one id. */
	private array $delivered = array();

	public function __construct(
		private readonly Catalog $blocks,
		private readonly AssetCatalog $assets,
		private readonly RenderedBlocks $rendered,
	) {}

	public function register(): void {
		add_filter( 'template_include', $this->start_buffer( ... ), PHP_INT_MAX );
		add_action( 'wp_head', $this->rendered->settle( ... ), PHP_INT_MIN );
		add_action( 'wp_footer', $this->rendered->settle( ... ), PHP_INT_MIN );
		add_action( 'wp_head', fn() => $this->print_unbuffered( $this->head( ... ) ), PHP_INT_MAX );
		add_action( 'wp_footer', fn() => $this->print_unbuffered( $this->footer( ... ) ), PHP_INT_MAX );
	}

	/** Gives a whole document its assets. Anything else comes back as it is. */
	public function finish( string $document ): string {
		if ( ! Document::is_html( $document ) ) {
			return $document;
		}

		/**
		 * Filters the buffered page, before its assets are added.
		 *
		 * @param string $document The HTML.
		 */
		$document = (string) apply_filters( 'blockstudio/buffer/output', $document );
		$assets   = $this->undelivered();
		$document = Document::append( $document, $this->head( $assets ), $this->footer( $assets ) );

		/**
		 * Filters the page with its assets.
		 *
		 * @param string          $document The HTML.
		 * @param WP_Block_Type[] $blocks   The blocks on the page, by name.
		 */
		return (string) apply_filters( 'blockstudio/render', $document, $this->types() );
	}

	private function start_buffer( mixed $template ): mixed {
		$has_work = $this->assets->has_any() || array_filter( self::DOCUMENT_FILTERS, 'has_filter' );

		/**
		 * Filters whether pages are buffered. Without that, a classic theme gets block styles in the footer.
		 *
		 * @param bool $is_enabled True by default.
		 */
		if ( ! $has_work || ! apply_filters( 'blockstudio/buffer/enabled', true ) ) {
			return $template;
		}

		if ( function_exists( 'wp_start_template_enhancement_output_buffer' ) ) {
			add_action( 'wp_template_enhancement_output_buffer_started', $this->note_buffer( ... ) );
			// After WordPress has moved its own late styles into the head.
			add_filter( 'wp_template_enhancement_output_buffer', $this->finish( ... ), 1000 );
		} else {
			$this->is_buffered = ( new FallbackBuffer( $this->finish( ... ) ) )->start();
		}

		return $template;
	}

	private function note_buffer(): void {
		$this->is_buffered = true;
	}

	/** @param callable(list<Asset>): string $tags */
	private function print_unbuffered( callable $tags ): void {
		if ( ! $this->is_buffered ) {
			echo $tags( $this->undelivered() ); // phpcs:ignore WordPress.Security.EscapeOutput -- Tags escapes them.
		}
	}

	/** @param list<Asset> $assets */
	private function head( array $assets ): string {
		$styles = array_filter( $assets, static fn( Asset $asset ): bool => ! $asset->is_script );

		/**
		 * Filters what is put before `</head>`.
		 *
		 * @param string          $tags   The blocks' styles.
		 * @param WP_Block_Type[] $blocks The blocks on the page, by name.
		 */
		return (string) apply_filters( 'blockstudio/render/head', $this->deliver( $styles ), $this->types() );
	}

	/** @param list<Asset> $assets */
	private function footer( array $assets ): string {
		/**
		 * Filters what is put before `</body>`.
		 *
		 * @param string          $tags   The blocks' scripts.
		 * @param WP_Block_Type[] $blocks The blocks on the page, by name.
		 */
		return (string) apply_filters( 'blockstudio/render/footer', $this->deliver( $assets ), $this->types() );
	}

	/** @return list<Asset> Without those that the theme enqueued by their handle. */
	private function undelivered(): array {
		$is_missing = static fn( Asset $asset ): bool => ! ( $asset->is_script ? wp_scripts() : wp_styles() )->query( $asset->id, 'done' );

		return array_values( array_filter( $this->assets->for_page( $this->rendered->names() ), $is_missing ) );
	}

	/** @param array<Asset> $assets */
	private function deliver( array $assets ): string {
		$tags = '';
		foreach ( $assets as $asset ) {
			if ( ! isset( $this->delivered[ $asset->path ] ) ) {
				$this->delivered[ $asset->path ] = true;
				$tags                           .= Tags::of( $asset );
			}
		}

		return $tags;
	}

	/** @return array<string, \WP_Block_Type> */
	private function types(): array {
		$names = $this->rendered->names();

		return array_filter( array_combine( $names, array_map( $this->blocks->type( ... ), $names ) ) );
	}
}
