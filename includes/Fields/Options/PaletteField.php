<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options;

use Blockstudio\Fields\Options\Populate\Placeholders;
use Blockstudio\Fields\Scope;

/**
 * A colour or gradient. It is saved with its option's name and slug, and reaches the template as saved.
 *
 * @internal
 * @phpstan-import-type Option from OptionList
 */
abstract class PaletteField extends OptionField {
	protected const POPULATE = array( 'function', 'custom' );

	protected const OFFERED_MEMBERS = array( 'value', 'label', 'name', 'slug' );

	public function to_saved( mixed $written ): mixed {
		if ( ! is_string( $written ) || '' === $written ) {
			return $written;
		}

		$option = $this->options()->find( $written );

		return null === $option ? array( 'value' => $written ) : self::swatch( $option );
	}

	protected function resolve( mixed $saved, Scope $scope ): mixed {
		$saved = is_array( $saved ) && array_is_list( $saved ) ? $saved[0] : $saved;
		if ( ! is_array( $saved ) ) {
			return $saved;
		}

		$value = $saved['value'] ?? '';
		if ( '' === $value || false === $value ) {
			return null;
		}

		// A default is saved without populating, so it gets its name and slug here.
		$is_bare = 1 === count( $saved ) && is_string( $value );
		$option  = $is_bare ? $this->source()?->find( array( $value ), Placeholders::in_scope( $scope ), false )[0] ?? null : null;

		return null === $option ? $saved : self::swatch( $this->option_for_editor( $option ) );
	}

	/**
	 * @param array<mixed> $option
	 * @return array<mixed>
	 */
	private static function swatch( array $option ): array {
		return array_diff_key( $option, array_flip( array( 'label', 'disabled' ) ) );
	}
}
