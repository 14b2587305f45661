<?php

declare(strict_types=1);

namespace Blockstudio\Assets\CodeFields;

use Blockstudio\Fields\FieldSet;
use Blockstudio\Fields\Reuse\Link;
use Blockstudio\Fields\Types\CodeField;
use Blockstudio\Fields\Types\RepeaterField;
use Generator;

/**
 * The text in one code field of a block or of a row.
 *
 * @internal
 */
final class Code {
	/**
	 * @param list<int|string> $path        Its keys in the block's values.
	 * @param bool             $is_embedded Whether it belongs to the block that a block field renders.
	 */
	private function __construct(
		public readonly array $path,
		public readonly string $text,
		public readonly CodeField $field,
		public readonly bool $is_embedded,
	) {}

	/**
	 * @param array<mixed>     $values In saved or in template shape.
	 * @param list<int|string> $path
	 * @return Generator<self> In the order of the fields. Empty ones are left out.
	 */
	public static function all( FieldSet $fields, array $values, array $path = array(), bool $is_embedded = false ): Generator {
		$embedded = self::embedded_ids( $fields );

		foreach ( $fields->code_fields() as $field ) {
			$belongs_elsewhere = $is_embedded || in_array( $field->id, $embedded, true );

			foreach ( array( $field->id, ...array_diff( $field->former_ids(), $fields->ids() ) ) as $id ) {
				$value = $values[ $id ] ?? null;

				if ( $field instanceof CodeField && is_string( $value ) && '' !== trim( $value ) ) {
					yield new self( array( ...$path, $id ), $value, $field, $belongs_elsewhere );
				}
				if ( $field instanceof RepeaterField && is_array( $value ) ) {
					foreach ( array_filter( $value, 'is_array' ) as $index => $row ) {
						yield from self::all( $field->row_fields(), $row, array( ...$path, $id, $index ), $belongs_elsewhere );
					}
				}
			}
		}
	}

	public function language(): string {
		return is_string( $this->field->definition['language'] ?? null ) ? $this->field->definition['language'] : 'html';
	}

	public function is_style(): bool {
		return in_array( $this->language(), array( 'css', 'scss' ), true );
	}

	public function is_script(): bool {
		return 'javascript' === $this->language();
	}

	/** A block field's own render delivers what is embedded. A row also keeps its stale values, under former ids. */
	public function is_delivered(): bool {
		return ! empty( $this->field->definition['asset'] ) && ! $this->is_embedded && (string) $this->path[ count( $this->path ) - 1 ] === $this->field->id;
	}

	/**
	 * @param array<mixed> $values
	 * @return array<mixed> With another text in its place.
	 */
	public function replace_in( array $values, string $text ): array {
		$change = $text;
		foreach ( array_reverse( $this->path ) as $key ) {
			$change = array( $key => $change );
		}

		return array_replace_recursive( $values, (array) $change );
	}

	/** @return list<string> */
	private static function embedded_ids( FieldSet $fields ): array {
		$ids = array();
		foreach ( $fields->value_fields() as $field ) {
			if ( isset( $field->definition['block'] ) && 'data' !== ( $field->definition['returnFormat'] ?? null ) ) {
				array_push( $ids, ...array_values( Link::of( $field->definition )->ids ?? array() ) );
			}
		}

		return $ids;
	}
}
