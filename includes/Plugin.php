<?php

declare(strict_types=1);

namespace Blockstudio;

use Blockstudio\Admin\Admin;
use Blockstudio\Analysis\Doctor;
use Blockstudio\Assets\AssetCatalog;
use Blockstudio\Assets\AssetIndexer;
use Blockstudio\Assets\CanvasAssets;
use Blockstudio\Assets\CodeFields\CodeFieldHooks;
use Blockstudio\Assets\CodeFields\CodeFieldIndexer;
use Blockstudio\Assets\CodeFields\CodeFields;
use Blockstudio\Assets\CompiledFileRequest;
use Blockstudio\Assets\Compiling\BuildStore;
use Blockstudio\Assets\Compiling\Pipeline;
use Blockstudio\Assets\Handles;
use Blockstudio\Assets\Interactivity\CanvasModules;
use Blockstudio\Assets\PageAssets;
use Blockstudio\Assets\Placement;
use Blockstudio\Assets\RenderedBlocks;
use Blockstudio\Assets\Reset\CanvasReset;
use Blockstudio\Assets\Reset\CoreStyles;
use Blockstudio\Blocks\Bindings\Bindable;
use Blockstudio\Blocks\Catalog;
use Blockstudio\Blocks\Components\Components;
use Blockstudio\Blocks\Components\Elements;
use Blockstudio\Blocks\Components\RootAttributes;
use Blockstudio\Blocks\Discovery;
use Blockstudio\Blocks\EmbeddedBlocks;
use Blockstudio\Blocks\Indexing\BlockIndexer;
use Blockstudio\Blocks\Indexing\InitFileIndexer;
use Blockstudio\Blocks\PluginDependencies;
use Blockstudio\Blocks\Registrar;
use Blockstudio\Blocks\Rendering\Ancestors;
use Blockstudio\Blocks\Rendering\Failures;
use Blockstudio\Blocks\Rendering\Renderer;
use Blockstudio\Blocks\Rendering\TemplateOutput;
use Blockstudio\Console\CacheCommand;
use Blockstudio\Editor\EditorRenderer;
use Blockstudio\Editor\EditorScreen;
use Blockstudio\Editor\IconRoutes;
use Blockstudio\Editor\LiveReload\LiveReload;
use Blockstudio\Editor\OptionsRoute;
use Blockstudio\Editor\Policies\Policies;
use Blockstudio\Editor\Preloads;
use Blockstudio\Editor\RenderRoute;
use Blockstudio\Editor\Styles\StyleHandles;
use Blockstudio\Editor\Styles\StyleSuggestions;
use Blockstudio\Extensions\ExtensionIndexer;
use Blockstudio\Extensions\Extensions;
use Blockstudio\Fields\Fields;
use Blockstudio\Fields\Icons\IconLibrary;
use Blockstudio\Fields\Reuse\FieldFileIndexer;
use Blockstudio\Fields\Reuse\FieldFiles;
use Blockstudio\Fields\Reuse\Library;
use Blockstudio\Fields\Reuse\Sources;
use Blockstudio\Profiler\Profile;
use Blockstudio\Profiler\Report;
use Blockstudio\Project\CacheFolder;
use Blockstudio\Project\Index\Compiler;
use Blockstudio\Project\Index\FolderWalker;
use Blockstudio\Project\Index\Freshness;
use Blockstudio\Project\Index\IndexStore;
use Blockstudio\Project\Paths;
use Blockstudio\Project\ProblemLog;
use Blockstudio\Project\Settings\SettingsStore;
use Blockstudio\Templates\Templates;
use WP_Block;
use WP_CLI;

/**
 * The one place that wires the modules together and hooks them into WordPress.
 * What a page without our blocks does not need is built at first use.
 *
 * @internal
 */
final class Plugin {
	private static self $instance;

	public readonly SettingsStore $settings;

	public readonly CacheFolder $cache;

	public readonly ProblemLog $log;

	public readonly Catalog $catalog;

	public readonly PageAssets $page_assets;

	public readonly Fields $fields;

	private readonly IndexStore $indexes;

	private readonly Discovery $discovery;

	private readonly Registrar $registrar;

	private readonly AssetCatalog $assets;

	private readonly RenderedBlocks $rendered;

	private ?Ancestors $ancestors = null;

	private ?Templates $templates = null;

	private ?Renderer $renderer = null;

	private ?CodeFields $code_fields = null;

	private ?IconLibrary $icons = null;

	/** False once it is known to be off. */
	private Profile|false|null $profile = null;

	private bool $has_registered = false;

	private function __construct() {
		$this->settings    = new SettingsStore();
		$this->cache       = new CacheFolder( $this->settings );
		$this->log         = new ProblemLog();
		$this->fields      = new Fields( $this->field_sources( ... ) );
		$this->indexes     = new IndexStore( $this->cache, $this->log, $this->compiler( ... ) );
		$this->catalog     = new Catalog( $this->indexes, $this->fields, new PluginDependencies(), $this->render_saved( ... ), $this->profile( ... ) );
		$this->discovery   = new Discovery( $this->catalog, $this->log );
		$this->registrar   = new Registrar( $this->catalog, $this->cache );
		$this->assets      = new AssetCatalog( $this->catalog, $this->settings, $this->pipeline( ... ) );
		$this->rendered    = new RenderedBlocks();
		$this->page_assets = new PageAssets( $this->catalog, $this->assets, $this->rendered, $this->profile( ... ) );
	}

	/** May run as late as a theme's `functions.php`, or even after `init`. */
	public static function boot(): void {
		if ( ! defined( 'BLOCKSTUDIO_URL' ) ) {
			/**
			 * Filters the URL of the plugin's folder, for a copy that the site serves from an unusual place.
			 *
			 * @param string $url    With a trailing slash.
			 * @param string $folder The folder's path.
			 */
			define( 'BLOCKSTUDIO_URL', trailingslashit( apply_filters( 'blockstudio/url', trailingslashit( Paths::url( BLOCKSTUDIO_DIR ) ?? plugins_url( '', BLOCKSTUDIO_FILE ) ), BLOCKSTUDIO_DIR ) ) );
		}

		self::$instance = new self();
		self::$instance->hook_site();
		self::$instance->hook_tools();

		if ( has_action( 'blockstudio_init' ) ) {
			/**
			 * Fires when the plugin has loaded.
			 *
			 * @param Installation $plugin What `blockstudio()` gives.
			 */
			do_action( 'blockstudio_init', new Installation() );
		}
	}

	public static function instance(): self {
		return self::$instance;
	}

	public function add_folder( string $folder ): void {
		$this->discover( $folder );

		if ( $this->has_registered ) {
			$this->register_blocks();
		}
	}

	public function renderer(): Renderer {
		$this->renderer ??= new Renderer(
			$this->catalog,
			$this->ancestors(),
			new TemplateOutput( $this->templates(), $this->catalog ),
			new Components( new RootAttributes(), new Elements() ),
			new Failures( $this->log ),
			$this->rendered,
			$this->code_fields( ... ),
			$this->profile()
		);

		return $this->renderer;
	}

	public function extensions(): Extensions {
		return new Extensions( $this->catalog, $this->fields );
	}

	public function icons(): IconLibrary {
		$this->icons ??= new IconLibrary();

		return $this->icons;
	}

	public function doctor(): Doctor {
		return new Doctor( $this->catalog, $this->fields, $this->settings, $this->log, $this->templates(), $this->assets );
	}

	private function hook_site(): void {
		if ( did_action( 'init' ) && ! doing_action( 'init' ) ) {
			$this->start();
		} else {
			// Added during `init`, it comes after even those callbacks that asked to be last.
			add_action( 'init', fn() => add_action( 'init', $this->start( ... ), PHP_INT_MAX ), PHP_INT_MAX - 1 );
		}

		$this->page_assets->register();
		add_action( 'wp_enqueue_scripts', $this->reset_styles( ... ), 0 );
		add_action( 'wp_enqueue_scripts', fn() => $this->handles()->register_all(), 0 );

		$uri = (string) ( $_SERVER['REQUEST_URI'] ?? '' ); // phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- Only compared.
		if ( str_contains( $uri, '/compiled/' ) ) {
			add_action( 'parse_request', fn() => ( new CompiledFileRequest( $this->assets ) )->answer( $uri ) );
		}
	}

	private function hook_tools(): void {
		( new Policies( $this->settings ) )->register();
		( new CodeFieldHooks( $this->code_fields( ... ) ) )->register();

		add_filter( 'block_categories_all', $this->registrar->add_category( ... ) );
		add_filter( 'block_editor_settings_all', fn( array $settings ): array => ( new CanvasAssets( $this->assets ) )->add_to_settings( $settings ), 20 );
		add_filter( 'block_editor_settings_all', fn( array $settings, mixed $context = null ): array => ( new CanvasReset( $this->settings ) )->apply( $settings, $context ), 19, 2 );
		add_action( 'enqueue_block_assets', $this->reset_styles( ... ), 0 );
		add_filter( 'block_editor_settings_all', fn( array $settings ): array => ( new CanvasModules( $this->catalog, $this->assets ) )->add_to_settings( $settings ), 21 );
		add_action( 'enqueue_block_editor_assets', $this->enqueue_editor( ... ) );
		add_action( 'admin_enqueue_scripts', fn() => $this->handles()->enqueue( Placement::Admin ) );
		add_action( 'rest_api_init', $this->register_routes( ... ) );

		if ( is_admin() ) {
			$this->admin()->register_screens();
			add_filter( 'block_bindings_supported_attributes', ( new Bindable( $this->catalog ) )->add_supported( ... ), 10, 2 );
		}
		if ( defined( 'WP_CLI' ) && WP_CLI ) {
			WP_CLI::add_command( 'bs cache', new CacheCommand( $this->cache, $this->indexes, $this->catalog, $this->fields, $this->assets ) );
		}
	}

	private function start(): void {
		$this->discover( Discovery::default_folder() );
		$this->register_blocks();
	}

	private function discover( string $folder ): void {
		$timer = $this->profile()?->time( 'discovery' );
		$this->discovery->add( $folder );
	}

	/** Null while the profiler is off. It is decided at first use, when the theme has added its filters. */
	private function profile(): ?Profile {
		if ( null === $this->profile ) {
			$is_on         = ! is_admin() && ( isset( $_GET['blockstudio-perf'] ) || $this->settings->get( 'dev/perf' ) ); // phpcs:ignore WordPress.Security.NonceVerification -- Changes nothing.
			$this->profile = $is_on ? new Profile() : false;

			if ( false !== $this->profile ) {
				add_action( 'template_redirect', ( new Report( $this->profile ) )->register( ... ) );
			}
		}

		return false === $this->profile ? null : $this->profile;
	}

	private function reset_styles(): void {
		if ( $this->settings->get( 'assets/reset/enabled' ) ) {
			CoreStyles::remove();
		}
	}

	private function register_blocks(): void {
		$timer = $this->profile()?->time( 'registration' );

		$this->has_registered = true;
		$this->registrar->register_all();

		if ( $this->catalog->section( 'used_context' ) ) {
			$this->ancestors()->follow_saved_blocks();
		}
		if ( is_admin() || did_action( 'rest_api_init' ) ) {
			$this->registrar->add_support_attributes();
		}
	}

	private function register_routes(): void {
		$this->registrar->add_support_attributes();
		( new RenderRoute( $this->editor_renderer( ... ) ) )->register();
		( new IconRoutes( $this->icons() ) )->register();
		$this->style_suggestions()->register_route();
		( new OptionsRoute( $this->catalog ) )->register();
		$this->live_reload()->register_route();
		$this->admin()->register_routes();
	}

	private function enqueue_editor(): void {
		$this->editor_screen()->enqueue();
		$this->live_reload()->start_in_editor();
		( new CanvasModules( $this->catalog, $this->assets ) )->enqueue();
		$this->handles()->enqueue( Placement::BlockEditor );
		$this->style_suggestions()->watch_editor_screen();
	}

	/** @param array<string, mixed> $attributes */
	private function render_saved( string $name, array $attributes, string $children, ?WP_Block $block ): string {
		return $this->renderer()->render_saved( $name, $attributes, $children, $block );
	}

	private function compiler(): Compiler {
		return new Compiler( new FolderWalker(), array( new BlockIndexer(), new InitFileIndexer(), new ExtensionIndexer(), new AssetIndexer(), new CodeFieldIndexer(), new FieldFileIndexer() ) );
	}

	private function field_sources(): Sources {
		$files = new FieldFiles( $this->indexes, fn(): array => array_column( $this->catalog->instances(), 'index' ) );

		return new Sources( new Library( $files ), new EmbeddedBlocks( $this->catalog, $this->renderer( ... ) ) );
	}

	private function ancestors(): Ancestors {
		$this->ancestors ??= new Ancestors( $this->catalog );

		return $this->ancestors;
	}

	private function templates(): Templates {
		$this->templates ??= new Templates( $this->cache );

		return $this->templates;
	}

	private function pipeline(): Pipeline {
		return new Pipeline( $this->settings, $this->cache, new BuildStore( $this->cache, $this->log, Freshness::for_request() ), $this->profile() );
	}

	private function code_fields(): CodeFields {
		$this->code_fields ??= new CodeFields( $this->catalog, $this->cache, $this->page_assets );

		return $this->code_fields;
	}

	private function handles(): Handles {
		return new Handles( $this->catalog, $this->assets );
	}

	private function editor_screen(): EditorScreen {
		$preloads = new Preloads( $this->catalog, $this->editor_renderer(), $this->settings );

		return new EditorScreen( $this->catalog, $preloads, new CanvasAssets( $this->assets ), $this->fields->types()->user_types() );
	}

	private function live_reload(): LiveReload {
		return new LiveReload( $this->catalog, fn(): CanvasAssets => new CanvasAssets( $this->assets ), $this->editor_screen( ... ) );
	}

	private function editor_renderer(): EditorRenderer {
		return new EditorRenderer( $this->catalog, $this->renderer() );
	}

	private function style_suggestions(): StyleSuggestions {
		return new StyleSuggestions( $this->settings, new StyleHandles() );
	}

	private function admin(): Admin {
		return new Admin( $this->catalog, $this->doctor(), $this->log, $this->cache );
	}
}
