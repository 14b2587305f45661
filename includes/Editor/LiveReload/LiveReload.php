<?php

declare(strict_types=1);

namespace Blockstudio\Editor\LiveReload;

use Blockstudio\Assets\CanvasAssets;
use Blockstudio\Blocks\Catalog;
use Blockstudio\Editor\EditorAccess;
use Blockstudio\Editor\EditorScreen;
use Blockstudio\Editor\PostScene;
use Closure;
use WP_Post;
use WP_REST_Request;

/**
 * `GET blockstudio/v1/editor/changes`: tells an open editor what was saved since it last asked.
 *
 * The editor sends the stamps that it has, and gets the parts whose stamp differs. The route
 * answers at once and stores nothing. `src/editor/live-reload/changes.ts` describes the reply.
 *
 * @internal
 */
final class LiveReload {
	/**
	 * @param Closure(): CanvasAssets $canvas Deferred, since most REST requests are for other routes.
	 * @param Closure(): EditorScreen $screen The same.
	 */
	public function __construct( private readonly Catalog $catalog, private readonly Closure $canvas, private readonly Closure $screen ) {}

	public static function is_wanted_in( string $environment, string $development_mode ): bool {
		return '' !== $development_mode || in_array( $environment, array( 'local', 'development' ), true );
	}

	/** Call it after the editor's script is enqueued. */
	public function start_in_editor(): void {
		if ( $this->is_enabled() && wp_script_is( EditorScreen::HANDLE ) ) {
			$stamps = $this->stamps( new SourceFiles( $this->catalog ), $this->styles() );

			wp_add_inline_script( EditorScreen::HANDLE, 'window.blockstudioEditorData.liveReload = ' . wp_json_encode( $stamps ) . ';', 'before' );
		}
	}

	public function register_route(): void {
		if ( ! $this->is_enabled() ) {
			return;
		}

		register_rest_route(
			'blockstudio/v1',
			'/editor/changes',
			array(
				'methods'             => 'GET',
				'callback'            => $this->respond( ... ),
				'permission_callback' => EditorAccess::is_allowed_for_post( ... ),
				'show_in_index'       => false,
				'args'                => array_fill_keys( array( 'blocks', 'styles' ), array( 'type' => 'string' ) ) + array(
					'postId' => array(
						'type'    => 'integer',
						'minimum' => 0,
						'default' => 0,
					),
				),
			)
		);
	}

	private function is_enabled(): bool {
		/**
		 * Filters whether open editors follow changes to block files.
		 *
		 * @param bool $is_enabled True in a local or development environment, and in a development mode.
		 */
		return (bool) apply_filters( 'blockstudio/editor/live_reload', self::is_wanted_in( wp_get_environment_type(), wp_get_development_mode() ) );
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>
	 */
	private function respond( WP_REST_Request $request ): array {
		$files  = new SourceFiles( $this->catalog );
		$styles = $this->styles();
		$stamps = $this->stamps( $files, $styles );
		$reply  = array( 'stamps' => $stamps );

		if ( $request['styles'] !== $stamps['styles'] ) {
			$reply['styles'] = $styles;
		}
		if ( $request['blocks'] !== $stamps['blocks'] ) {
			$files->expire_compiled();
			$reply['blocks'] = $this->blocks( $request['postId'] > 0 ? get_post( $request['postId'] ) : null );
		}

		return $reply;
	}

	/**
	 * @param array<string, list<mixed>> $styles
	 * @return array{blocks: string, styles: string, scripts: string}
	 */
	private function stamps( SourceFiles $files, array $styles ): array {
		$hash = static fn( array $part ): string => hash( 'xxh64', (string) wp_json_encode( $part, JSON_INVALID_UTF8_SUBSTITUTE | JSON_PARTIAL_OUTPUT_ON_ERROR ) );

		return array(
			// A `block.json` saved after this request read the index must count as changed once more.
			'blocks'  => $hash( array( $files->signatures(), $this->catalog->manifests() ) ),
			'styles'  => $hash( $styles ),
			'scripts' => $hash( ( $this->canvas )()->script_urls() ),
		);
	}

	/** @return array{sheets: list<mixed>, problems: list<string>} Compiled, so that a partial counts wherever it lies. */
	private function styles(): array {
		$canvas = ( $this->canvas )();

		return array(
			'sheets'   => $canvas->add_to_settings( array() )['styles'] ?? array(),
			'problems' => $canvas->problems(),
		);
	}

	/** @return array<string, mixed> */
	private function blocks( ?WP_Post $post ): array {
		require_once ABSPATH . 'wp-admin/includes/post.php';

		$scene = new PostScene( $post );
		try {
			// As on the editor's screen, the site's callbacks for options and conditions can ask for the post.
			$scene->show( $post );
			[ $definitions, $globals ] = ( $this->screen )()->definitions( $post );
		} finally {
			$scene->restore();
		}

		return array(
			'definitions'      => (object) $definitions,
			'conditionGlobals' => (object) $globals,
			'types'            => (object) array_intersect_key( get_block_editor_server_block_settings(), $definitions ),
		);
	}
}
