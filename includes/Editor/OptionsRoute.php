<?php

declare(strict_types=1);

namespace Blockstudio\Editor;

use Blockstudio\Blocks\Catalog;
use Blockstudio\Fields\Field;
use Blockstudio\Fields\Items;
use Blockstudio\Fields\Options\OptionField;
use Blockstudio\Fields\Options\Populate\Placeholders;
use Blockstudio\Fields\Types\RepeaterField;
use Throwable;
use WP_Error;
use WP_REST_Request;

/**
 * `POST blockstudio/v1/editor/options`: the populated options of one field.
 * The request only says which field. What runs is what the server's definition of that field says.
 *
 * @internal
 */
final class OptionsRoute {
	private const ARGUMENTS = array(
		'postId' => array(
			'type'    => 'integer',
			'minimum' => 0,
			'default' => 0,
		),
		'block'  => array(
			'type'     => 'string',
			'required' => true,
		),
		// The field's id, after those of the repeaters around it.
		'field'  => array(
			'type'     => 'array',
			'items'    => array( 'type' => 'string' ),
			'required' => true,
		),
		// The values for its placeholders, by path.
		'values' => array(
			'type'    => 'object',
			'default' => array(),
		),
		'search' => array(
			'type'      => 'string',
			'maxLength' => 1000,
			'default'   => '',
		),
		// Asks for the options of these saved values, in place of the list.
		'chosen' => array(
			'type'     => 'array',
			'items'    => array( 'type' => 'string' ),
			'maxItems' => 100,
		),
	);

	public function __construct( private readonly Catalog $catalog ) {}

	public function register(): void {
		register_rest_route(
			'blockstudio/v1',
			'/editor/options',
			array(
				'methods'             => 'POST',
				'callback'            => $this->respond( ... ),
				'permission_callback' => EditorAccess::is_allowed_for_post( ... ),
				'show_in_index'       => false,
				'args'                => self::ARGUMENTS,
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array{options: list<array<mixed>>}|WP_Error
	 */
	private function respond( WP_REST_Request $request ): array|WP_Error {
		$field  = $this->field( $request['block'], $request['field'] );
		$source = $field instanceof OptionField ? $field->source() : null;
		if ( null === $source ) {
			return new WP_Error( 'blockstudio_unknown_field', __( 'This block has no such populated field. Reload the editor if its block.json has changed.', 'blockstudio' ), array( 'status' => 404 ) );
		}

		try {
			$placeholders = Placeholders::given( (array) $request['values'] );
			$options      = null === $request['chosen']
				? $source->offered( $placeholders, trim( (string) $request['search'] ) )
				: $source->offered_for( Items::values( $request['chosen'] ), $placeholders );
		} catch ( Throwable $exception ) {
			/** This action is documented in includes/Project/ProblemLog.php */
			do_action( 'blockstudio/error/exception', $exception, $request['block'] );

			return new WP_Error( 'blockstudio_populate_failed', $exception->getMessage(), array( 'status' => 500 ) );
		}

		return array( 'options' => array_map( $field->option_for_editor( ... ), $options ) );
	}

	/** @param list<string> $ids */
	private function field( string $block, array $ids ): ?Field {
		$fields = $this->catalog->type( $block )?->fields();
		$field  = null;
		foreach ( $ids as $id ) {
			$field  = $fields?->field( $id );
			$fields = $field instanceof RepeaterField ? $field->row_fields() : null;
		}

		return $field;
	}
}
