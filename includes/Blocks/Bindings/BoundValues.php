<?php

declare(strict_types=1);

namespace Blockstudio\Blocks\Bindings;

use Blockstudio\Blocks\BlockType;
use Blockstudio\Fields\Field;
use WP_Block;
use WP_Block_Type;

/**
 * Lays the values that a block's `metadata.bindings` name over those that it saved.
 *
 * We ask WordPress's sources ourselves. Its own pass would cost every block on every page a filter,
 * and is closed to all but core's blocks in WordPress 6.8. The sources decide what may be read.
 *
 * @internal
 */
final class BoundValues {
	private const OVERRIDES = 'core/pattern-overrides';

	/** @param array<mixed> $bindings */
	public function __construct( private readonly BlockType $type, private readonly array $bindings ) {}

	/**
	 * A source that has no value leaves the saved one.
	 *
	 * @param array<mixed> $values
	 * @return array<mixed>
	 */
	public function read( array $values, WP_Block $block ): array {
		foreach ( Bindable::fields( $this->type ) as $field ) {
			$binding = $this->binding_of( $field );
			$bound   = null === $binding ? array() : self::fetch( $field, $binding, $block, $values[ $field->id ] ?? $field->default_value() );
			if ( array() !== $bound ) {
				$values = $bound + array_diff_key( $values, array_flip( array_diff( $field->former_ids(), $this->type->fields()->ids() ) ) );
			}
		}

		return $values;
	}

	/**
	 * For the editor, which sends the sources' unsaved values in place of the block's own.
	 *
	 * @param array<mixed> $values
	 * @return array<mixed>
	 */
	public function clean( array $values ): array {
		foreach ( Bindable::fields( $this->type ) as $field ) {
			if ( isset( $values[ $field->id ] ) && self::OVERRIDES !== ( $this->binding_of( $field )['source'] ?? self::OVERRIDES ) ) {
				$values[ $field->id ] = self::harmless( $values[ $field->id ] );
			}
		}

		return $values;
	}

	/** @return array<mixed>|null */
	private function binding_of( Field $field ): ?array {
		foreach ( array( $field->id, ...$field->former_ids() ) as $id ) {
			if ( is_array( $this->bindings[ $id ] ?? null ) && is_string( $this->bindings[ $id ]['source'] ?? null ) ) {
				return $this->bindings[ $id ];
			}
		}

		$default = $this->bindings['__default'] ?? null;

		return is_array( $default ) && self::OVERRIDES === ( $default['source'] ?? null ) ? $default : null;
	}

	/**
	 * @param array<mixed> $binding
	 * @return array<mixed> The value under the field's id, and an overridden image size beside it.
	 */
	private static function fetch( Field $field, array $binding, WP_Block $block, mixed $own ): array {
		$source = get_block_bindings_source( $binding['source'] );
		$args   = is_array( $binding['args'] ?? null ) ? $binding['args'] : array();
		// WordPress's source for post meta fails on a key that is no text.
		if ( null === $source || ( 'core/post-meta' === $source->name && ! is_string( $args['key'] ?? null ) ) ) {
			return array();
		}

		$block = self::with_context( $block, (array) $source->uses_context );
		if ( self::OVERRIDES !== $source->name ) {
			$value = $source->get_value( $args, $block, $field->id );

			return null === $value ? array() : array( $field->id => self::harmless( self::in_saved_shape( $field, $value, $own ) ) );
		}

		$bound = array();
		foreach ( array( $field->id, ...$field->former_ids() ) as $id ) {
			foreach ( array( '', '__size' ) as $suffix ) {
				$bound[ $field->id . $suffix ] ??= $source->get_value( $args, $block, $id . $suffix );
			}
		}

		return array_filter( $bound, static fn( mixed $value ): bool => null !== $value );
	}

	/**
	 * A copy of the block that has the context which a source asks for.
	 *
	 * @param array<string> $names
	 */
	private static function with_context( WP_Block $block, array $names ): WP_Block {
		$copy             = clone $block;
		$copy->attributes = $block->attributes;
		$copy->block_type = new WP_Block_Type( (string) $block->name, array( 'uses_context' => $names ) );

		$copy->parsed_block['innerBlocks'] = array();
		$copy->refresh_context_dependents();
		$copy->block_type = $block->block_type;

		return $copy;
	}

	/** A source that holds only a URL leaves the link its own text and target. */
	private static function in_saved_shape( Field $field, mixed $value, mixed $own ): mixed {
		return match ( $field->definition['type'] ) {
			'link'  => is_string( $value ) && '' !== $value ? array( 'url' => $value ) + array_intersect_key( is_array( $own ) ? $own : array(), array_flip( array( 'title', 'opensInNewTab', 'target' ) ) ) : $value,
			'files' => $value,
			default => is_scalar( $value ) ? (string) $value : '',
		};
	}

	/** WordPress filters an author's post content when it is saved, but not what a source holds. */
	private static function harmless( mixed $value ): mixed {
		if ( ! is_array( $value ) ) {
			return is_string( $value ) && str_contains( $value, '<' ) ? wp_kses_post( $value ) : $value;
		}
		if ( is_string( $value['url'] ?? null ) ) {
			$value['url'] = esc_url_raw( $value['url'] );
		}

		return array_map( self::harmless( ... ), $value );
	}
}
