<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;
use Blockstudio\Fields\FieldSet;
use Blockstudio\Fields\Reuse\Link;
use Blockstudio\Fields\Reuse\Reference;
use Blockstudio\Fields\Scope;

/**
 * Another block, rendered with values that the host holds. The Expander has put that block's fields before this one.
 *
 * @internal
 */
final class BlockField extends Field {
	public const KEYS = Reference::KEYS + array(
		'block'        => 'text',
		'returnFormat' => '=rendered|=data|=both',
	);

	public function for_editor(): array {
		return array_diff_key( parent::for_editor(), array( Link::KEY => true ) );
	}

	/**
	 * Takes the place of `template_value()`, so that no value is resolved or filtered twice.
	 *
	 * @param array<mixed> $resolved The template values of the fields before this one.
	 */
	public function compose( FieldSet $siblings, array $resolved, Scope $scope ): mixed {
		$link   = Link::of( $this->definition );
		$blocks = null === $link ? null : $this->place->blocks();
		if ( null === $link || null === $blocks || isset( $scope->disabled[ $this->id ] ) ) {
			return false;
		}

		$name   = $scope->values[ $link->switch_id ] ?? $siblings->field( $link->switch_id )?->default_value();
		$name   = is_string( $name ) && '' !== $name ? $name : $link->block;
		$values = $name === $link->block
			? self::linked_values( $link, $resolved, $scope )
			: $blocks->resolve( $name, $this->prefixed_values( $link, $siblings, $scope ), array_map( 'strval', array_keys( self::unprefixed( $scope->disabled, $link->prefix ) ) ) );

		if ( null === $values ) {
			return false;
		}

		$value = match ( $this->definition['returnFormat'] ?? null ) {
			'data'  => $values,
			'both'  => array(
				'rendered' => $blocks->render( $name, $values ),
				'data'     => $values,
			),
			default => $blocks->render( $name, $values ),
		};

		return '' === $value || array() === $value ? false : $value;
	}

	/**
	 * @param array<mixed> $resolved
	 * @return array<mixed>
	 */
	private static function linked_values( Link $link, array $resolved, Scope $scope ): array {
		$values   = array();
		$disabled = array();

		foreach ( $link->ids as $own_id => $host_id ) {
			if ( array_key_exists( $host_id, $resolved ) ) {
				$values[ $own_id ] = $resolved[ $host_id ];
			}
			if ( isset( $scope->values[ "{$host_id}__size" ] ) ) {
				$values[ "{$own_id}__size" ] = $scope->values[ "{$host_id}__size" ];
			}
			if ( isset( $scope->disabled[ $host_id ] ) ) {
				$disabled[] = (string) $own_id;
			}
		}

		return array() === $disabled ? $values : $values + array( '_disabled' => $disabled );
	}

	/**
	 * The host's values in saved shape, for another block to resolve by its own fields.
	 *
	 * @return array<mixed>
	 */
	private function prefixed_values( Link $link, FieldSet $siblings, Scope $scope ): array {
		$saved = $scope->values;
		foreach ( $link->ids as $host_id ) {
			$default = array_key_exists( $host_id, $saved ) ? null : $siblings->field( $host_id )?->default_value();
			if ( null !== $default ) {
				$saved[ $host_id ] = $default;
			}
		}

		// Handed on, the name could make a block stand in for itself without end.
		unset( $saved[ $this->id ], $saved[ $link->switch_id ] );

		return self::unprefixed( $saved, $link->prefix );
	}

	/**
	 * @param array<mixed> $by_id
	 * @return array<mixed>
	 */
	private static function unprefixed( array $by_id, string $prefix ): array {
		$found = array();
		foreach ( $by_id as $id => $value ) {
			if ( str_starts_with( (string) $id, $prefix ) ) {
				$found[ substr( (string) $id, strlen( $prefix ) ) ] = $value;
			}
		}

		return $found;
	}
}
