<?php

declare(strict_types=1);

namespace Blockstudio\Assets\CodeFields;

use WP_REST_Request;

/**
 * Compiles a field's SCSS while it is typed.
 *
 * @internal
 */
final class SassRoute {
	public function __construct( private readonly FieldSass $sass ) {}

	public function register(): void {
		register_rest_route(
			'blockstudio/v1',
			'/scss/compile',
			array(
				'methods'             => 'POST',
				'callback'            => $this->answer( ... ),
				'permission_callback' => static fn(): bool => current_user_can( 'edit_posts' ),
				'args'                => array(
					'scss' => array(
						'type'     => 'string',
						'required' => true,
					),
				),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, string> `css`, and `error` if there is one.
	 */
	private function answer( WP_REST_Request $request ): array {
		$result = $this->sass->compile( $request['scss'] );

		return '' === $result['error'] ? array( 'css' => $result['css'] ) : $result;
	}
}
