<?php

declare(strict_types=1);

namespace Blockstudio\Editor\Styles;

use Blockstudio\Editor\EditorAccess;
use Blockstudio\Project\Settings\SettingsStore;
use WP_REST_Request;

/**
 * `GET blockstudio/v1/editor/styles/{classes|variables}`: the names that fields suggest. Only the settings say which stylesheets are read.
 *
 * @internal
 */
final class StyleSuggestions {
	private const SETTINGS = array(
		'classes'   => 'blockEditor/cssClasses',
		'variables' => 'blockEditor/cssVariables',
	);

	public function __construct( private readonly SettingsStore $settings, private readonly StyleHandles $styles ) {}

	public function register_route(): void {
		register_rest_route(
			'blockstudio/v1',
			'/editor/styles/(?P<kind>classes|variables)',
			array(
				'methods'             => 'GET',
				'callback'            => $this->respond( ... ),
				'permission_callback' => EditorAccess::is_allowed( ... ),
				'show_in_index'       => false,
			)
		);
	}

	public function watch_editor_screen(): void {
		add_action( 'admin_print_footer_scripts', fn() => $this->styles->note( array_merge( $this->handles( 'classes' ), $this->handles( 'variables' ) ) ) );
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array{names: list<string>, problems: list<string>}
	 */
	private function respond( WP_REST_Request $request ): array {
		$kind     = strtolower( $request->get_url_params()['kind'] );
		$names    = array();
		$problems = array();

		foreach ( $this->handles( $kind ) as $handle ) {
			$css = $this->styles->css( $handle );
			if ( null === $css ) {
				/* translators: 1: A style handle. 2: The name of a setting. */
				$problems[] = sprintf( __( 'The style "%1$s" in the setting %2$s is not registered, or is no CSS file on this server.', 'blockstudio' ), $handle, self::SETTINGS[ $kind ] );
			} else {
				$names[] = 'classes' === $kind ? CssNames::classes( $css ) : CssNames::variables( $css );
			}
		}

		$names = array_unique( array_merge( ...$names ) );
		sort( $names, SORT_NATURAL );

		return compact( 'names', 'problems' );
	}

	/** @return list<string> */
	private function handles( string $kind ): array {
		return array_values( array_filter( (array) $this->settings->get( self::SETTINGS[ $kind ] ), 'is_string' ) );
	}
}
