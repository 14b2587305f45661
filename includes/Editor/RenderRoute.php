<?php

declare(strict_types=1);

namespace Blockstudio\Editor;

use Blockstudio\Project\Limit;
use Closure;
use WP_Error;
use WP_REST_Request;

/**
 * `POST blockstudio/v1/editor/render`: the editor's private way to render a batch of blocks.
 *
 * @internal
 * @phpstan-import-type RenderRequest from EditorRenderer
 * @phpstan-import-type RenderResult from EditorRenderer
 */
final class RenderRoute {
	/** @param Closure(): EditorRenderer $renderer Deferred, since most REST requests are for other routes. */
	public function __construct( private readonly Closure $renderer ) {}

	public function register(): void {
		register_rest_route(
			'blockstudio/v1',
			'/editor/render',
			array(
				'methods'             => 'POST',
				'callback'            => $this->respond( ... ),
				'permission_callback' => EditorAccess::is_allowed_for_post( ... ),
				'show_in_index'       => false,
				'args'                => array(
					'postId' => array(
						'type'    => 'integer',
						'minimum' => 0,
						'default' => 0,
					),
					'blocks' => array( 'required' => true ),
				),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array{results: list<RenderResult>}|WP_Error
	 */
	private function respond( WP_REST_Request $request ): array|WP_Error {
		$blocks = $request['blocks'];
		if ( ! is_array( $blocks ) || ! array_is_list( $blocks ) ) {
			return $this->malformed();
		}

		foreach ( array( array( Limit::PreviewBlocks, count( $blocks ) ), array( Limit::PreviewBytes, strlen( $request->get_body() ) ) ) as [ $limit, $size ] ) {
			if ( $size > $limit->get() ) {
				/* translators: 1: A number of blocks or bytes. 2: The limit. 3: A filter name. */
				$message = sprintf( __( 'This preview request is too large: %1$d, where the limit is %2$d. The filter %3$s raises it.', 'blockstudio' ), $size, $limit->get(), $limit->filter() );

				return new WP_Error( 'blockstudio_request_too_large', $message, array( 'status' => 413 ) );
			}
		}

		$requests = array_values( array_filter( array_map( $this->read_block( ... ), $blocks ) ) );
		if ( count( $requests ) !== count( $blocks ) ) {
			return $this->malformed();
		}

		return array( 'results' => ( $this->renderer )()->render_all( $request['postId'] > 0 ? get_post( $request['postId'] ) : null, $requests ) );
	}

	/** @return RenderRequest|null */
	private function read_block( mixed $block ): ?array {
		$block = ( is_array( $block ) ? $block : array() ) + array(
			'name'       => null,
			'attributes' => array(),
			'context'    => array(),
			'mode'       => 'editor',
		);

		if ( ! is_string( $block['name'] ) || ! is_array( $block['attributes'] ) || ! is_array( $block['context'] ) || ! in_array( $block['mode'], array( 'editor', 'preview' ), true ) ) {
			return null;
		}

		return array(
			'name'       => $block['name'],
			'attributes' => $block['attributes'],
			'context'    => $block['context'],
			'mode'       => $block['mode'],
		);
	}

	private function malformed(): WP_Error {
		return new WP_Error(
			'blockstudio_invalid_blocks',
			__( '"blocks" must be a list of objects, each with a name, attributes, a context and the mode "editor" or "preview".', 'blockstudio' ),
			array( 'status' => 400 )
		);
	}
}
