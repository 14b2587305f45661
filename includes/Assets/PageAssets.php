<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

use Blockstudio\Assets\CodeFields\PageQueue;
use Blockstudio\Assets\Interactivity\PageModules;
use Blockstudio\Blocks\BlockType;
use Blockstudio\Blocks\Catalog;
use Blockstudio\Profiler\Profile;
use Closure;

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

	/** Whether the page has a region that the Interactivity router can replace. */
	private bool $is_routed = false;

	/** @var array{list<string>, list<Asset>}|null The names of blocks, and their assets. */
	private ?array $prepared = null;

	private ?Delivery $delivery = null;

	/** Whether a head or a footer is still to be delivered. */
	private bool $is_open = false;

	private ?PageQueue $field_queue = null;

	/** @param Closure(): ?Profile $profile */
	public function __construct(
		private readonly Catalog $blocks,
		private readonly AssetCatalog $assets,
		private readonly RenderedBlocks $rendered,
		private readonly Closure $profile,
	) {}

	public function register(): void {
		add_filter( 'template_include', $this->start_buffer( ... ), PHP_INT_MAX );
		add_action( 'wp_head', $this->open( ... ), PHP_INT_MIN );
		add_action( 'wp_head', $this->rendered->settle( ... ), PHP_INT_MIN );
		add_action( 'wp_footer', $this->rendered->settle( ... ), PHP_INT_MIN );
		// WordPress prints its modules at 10.
		add_action( 'wp_head', fn() => $this->is_buffered ? null : $this->enqueue_modules(), 9 );
		add_action( 'wp_footer', $this->enqueue_modules( ... ), 9 );
		add_action( 'wp_head', fn() => $this->print_unbuffered( $this->head( ... ) ), PHP_INT_MAX );
		add_action( 'wp_footer', fn() => $this->print_unbuffered( $this->footer( ... ) ), PHP_INT_MAX );
	}

	/** Where the tags of code fields wait for the page. Null if there is no whole page, or no longer. */
	public function field_queue(): ?PageQueue {
		if ( $this->is_open ) {
			$this->field_queue ??= new PageQueue();
		}

		return $this->is_open ? $this->field_queue : null;
	}

	/** Gives a whole document its assets. Anything else comes back as it is. */
	public function finish( string $document ): string {
		if ( ! Document::is_html( $document ) ) {
			return $document;
		}

		$this->is_routed = str_contains( $document, 'data-wp-router-region' );

		/**
		 * Filters the buffered page, before its assets are added.
		 *
		 * @param string $document The HTML.
		 */
		$document = (string) apply_filters( 'blockstudio/buffer/output', $document );
		$timer    = ( $this->profile )()?->time( 'assets' );
		$assets   = $this->undelivered();
		$document = Document::append( $document, $this->head( $assets ), $this->footer( $assets ) );
		$document = $this->modules()?->complete( $document ) ?? $document;
		unset( $timer );

		/**
		 * Filters the page with its assets.
		 *
		 * @param string          $document The HTML.
		 * @param WP_Block_Type[] $blocks   The blocks on the page, by name.
		 */
		return (string) apply_filters( 'blockstudio/render', $document, $this->types() );
	}

	private function start_buffer( mixed $template ): mixed {
		// A block theme renders its blocks before its head.
		$this->is_open = is_string( $template ) && str_ends_with( $template, 'template-canvas.php' );

		$has_work = $this->assets->has_any() || $this->blocks->section( 'code_assets' ) || array_filter( self::DOCUMENT_FILTERS, 'has_filter' );

		/**
		 * Filters whether pages are buffered. Without that, a classic theme gets block styles in the footer.
		 *
		 * @param bool $is_enabled True by default.
		 */
		if ( ! $has_work || ! apply_filters( 'blockstudio/buffer/enabled', true ) ) {
			return $template;
		}

		add_action( 'wp_footer', $this->prepare( ... ), PHP_INT_MAX );
		add_action( 'shutdown', $this->prepare( ... ), PHP_INT_MIN );

		if ( function_exists( 'wp_should_output_buffer_template_for_enhancement' ) && $this->leaves_buffer_to_wordpress() ) {
			add_action( 'wp_template_enhancement_output_buffer_started', $this->note_buffer( ... ) );
			// After WordPress has moved its own late styles into the head.
			add_filter( 'wp_template_enhancement_output_buffer', $this->finish_buffer( ... ), 1000 );
		} else {
			$this->is_buffered = ( new FallbackBuffer( $this->finish_buffer( ... ) ) )->start();
		}

		return $template;
	}

	/** True if WordPress buffers this page anyway, or the site has forbidden that. */
	private function leaves_buffer_to_wordpress(): bool {
		return wp_should_output_buffer_template_for_enhancement() || ! apply_filters( 'wp_should_output_buffer_template_for_enhancement', true ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- WordPress's own filter.
	}

	/** Compiles while that is still possible: before PHP runs the buffer's handler. */
	private function prepare(): void {
		$timer = ( $this->profile )()?->time( 'assets' );
		$names = $this->rendered->names();
		if ( ( $this->prepared[0] ?? null ) !== $names ) {
			$this->prepared = array( $names, $this->assets->for_page( $names ) );
		}
	}

	/** Only a block that renders inside the handler itself can find its files uncompiled. */
	private function finish_buffer( string $document ): string {
		if ( ( $this->prepared[0] ?? null ) === $this->rendered->names() && ! has_filter( 'blockstudio/buffer/output' ) ) {
			return $this->finish( $document );
		}

		return $this->assets->pipeline()->builds->without_compiling( fn(): string => $this->finish( $document ) );
	}

	private function enqueue_modules(): void {
		$this->prepare();
		$this->modules()?->enqueue();
	}

	/** Null for a page with nothing of ours. */
	private function modules(): ?PageModules {
		$types  = $this->types();
		$assets = $this->page_assets();

		return $types || $assets ? new PageModules( $types, $assets ) : null;
	}

	/** @return list<Asset> */
	private function page_assets(): array {
		$names = $this->rendered->names();

		return ( $this->prepared[0] ?? null ) === $names ? $this->prepared[1] : $this->assets->for_page( $names );
	}

	private function open(): void {
		$this->is_open = true;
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
		return (string) apply_filters( 'blockstudio/render/head', $this->field_queue?->take_styles() . $this->deliver( $styles ), $this->types() );
	}

	/** @param list<Asset> $assets */
	private function footer( array $assets ): string {
		$this->is_open = false;
		$fields        = $this->field_queue?->take_styles() . $this->field_queue?->take_scripts();

		/**
		 * Filters what is put before `</body>`.
		 *
		 * @param string          $tags   The blocks' scripts.
		 * @param WP_Block_Type[] $blocks The blocks on the page, by name.
		 */
		return (string) apply_filters( 'blockstudio/render/footer', $fields . $this->deliver( $assets ), $this->types() );
	}

	/** @return list<Asset> Without those that the theme enqueued by their handle. */
	private function undelivered(): array {
		$is_missing = static fn( Asset $asset ): bool => ! ( $asset->is_script ? wp_scripts() : wp_styles() )->query( $asset->id, 'done' );

		return array_values( array_filter( $this->page_assets(), $is_missing ) );
	}

	/** @param array<Asset> $assets */
	private function deliver( array $assets ): string {
		if ( ! $assets ) {
			return '';
		}

		$this->delivery ??= new Delivery( $this->assets->inline_budget() );

		return $this->delivery->tags( $assets, $this->is_routed );
	}

	/** @return array<string, BlockType> */
	private function types(): array {
		$names = $this->rendered->names();

		return array_filter( array_combine( $names, array_map( $this->blocks->type( ... ), $names ) ) );
	}
}
