<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options\Populate;

use Blockstudio\Fields\Options\OptionList;

/**
 * Options from one of the named sets that the site adds through a filter.
 *
 * @internal
 */
final class CustomSource extends ItemSource {
	protected function options( Placeholders $placeholders ): OptionList {
		$name = $placeholders->fill( $this->populate['custom'] ?? null );
		$name = is_string( $name ) || is_int( $name ) ? $name : '';

		return $this->read_once( array( 'custom', $name ), static fn(): mixed => self::sets()[ $name ] ?? self::sets_of_former_filter()[ $name ] ?? null );
	}

	/** @return array<mixed> */
	private static function sets(): array {
		/**
		 * Filters the sets of options that `"populate": { "type": "custom" }` can name.
		 *
		 * @param array $sets Name => list of options.
		 */
		return RequestMemo::remember( array( 'sets' ), static fn(): array => (array) apply_filters( 'blockstudio/blocks/attributes/populate', array() ) );
	}

	/** @return array<mixed> */
	private static function sets_of_former_filter(): array {
		/**
		 * The older name of `blockstudio/blocks/attributes/populate`, asked for sets which that one lacks.
		 *
		 * @param array $sets Name => list of options.
		 */
		return RequestMemo::remember( array( 'former sets' ), static fn(): array => (array) apply_filters( 'blockstudio/blocks/populate', array() ) );
	}
}
