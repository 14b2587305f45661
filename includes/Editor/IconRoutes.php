<?php

declare(strict_types=1);

namespace Blockstudio\Editor;

use Blockstudio\Fields\Icons\IconLibrary;
use WP_Error;
use WP_REST_Request;

/**
 * `blockstudio/v1/editor/icons`: GET searches a sub-set, one page at a time, and POST gives the markup of saved icons.
 *
 * @internal
 */
final class IconRoutes {
	private const PAGE_SIZE  = 120;
	private const MOST_ICONS = 200;

	public function __construct( private readonly IconLibrary $library ) {}

	public function register(): void {
		$text = array(
			'type'      => 'string',
			'maxLength' => 200,
			'default'   => '',
		);

		$this->add(
			'GET',
			$this->search( ... ),
			array(
				'set'    => $text,
				'subSet' => $text,
				'search' => $text,
				'offset' => array(
					'type'    => 'integer',
					'minimum' => 0,
					'default' => 0,
				),
			)
		);
		$this->add(
			'POST',
			$this->markup( ... ),
			array(
				'icons' => array(
					'type'     => 'array',
					'maxItems' => self::MOST_ICONS,
					'required' => true,
				),
			)
		);
	}

	/** @param array<string, array<string, mixed>> $arguments */
	private function add( string $method, callable $callback, array $arguments ): void {
		register_rest_route(
			'blockstudio/v1',
			'/editor/icons',
			array(
				'methods'             => $method,
				'callback'            => $callback,
				'permission_callback' => EditorAccess::is_allowed( ... ),
				'show_in_index'       => false,
				'args'                => $arguments,
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array{total: int, icons: list<array{name: string, svg: string}>}|WP_Error
	 */
	private function search( WP_REST_Request $request ): array|WP_Error {
		$pack = $this->library->pack( $request['set'], $request['subSet'] );
		if ( null === $pack ) {
			return new WP_Error( 'blockstudio_unknown_icon_set', __( 'There is no such icon set.', 'blockstudio' ), array( 'status' => 404 ) );
		}
		if ( ! $this->library->is_built() ) {
			return new WP_Error( 'blockstudio_icons_not_built', __( 'The icons are not built. Run "npm run build" in the plugin\'s folder.', 'blockstudio' ), array( 'status' => 503 ) );
		}

		$names = $pack->search( $request['search'] );
		$icon  = static fn( string $name ): array => array(
			'name' => $name,
			'svg'  => $pack->svg( $name ),
		);

		return array(
			'total' => count( $names ),
			'icons' => array_map( $icon, array_slice( $names, $request['offset'], self::PAGE_SIZE ) ),
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return list<string>
	 */
	private function markup( WP_REST_Request $request ): array {
		return array_values( array_map( $this->library->svg( ... ), $request['icons'] ) );
	}
}
