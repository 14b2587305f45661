<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Options\OptionField;
use Blockstudio\Fields\Options\OptionList;
use Blockstudio\Fields\Scope;

/**
 * A list of words. The options only suggest some, and the template gets what was saved.
 *
 * @internal
 */
final class TokenField extends OptionField {
	public const KEYS = array(
		'options'         => 'list',
		'returnFormat'    => '=value|=label|=both',
		'optionsOnly'     => 'flag',
		'placeholder'     => 'text',
		'maxLength'       => 'number',
		'maxSuggestions'  => 'number',
		'tokenizeOnSpace' => 'flag',
	);

	/** @return list<array{value: string|int|float, label: string}> A plain value takes the label of its option. */
	public function to_saved( mixed $written ): array {
		$items = is_array( $written ) && is_int( array_key_first( $written ) ) ? $written : array( $written );
		$items = array_map( fn( mixed $item ): mixed => is_scalar( $item ) ? $this->options()->find( $item ) ?? $item : $item, array_values( $items ) );

		return array_map( OptionList::pair( ... ), OptionList::of_saved( $items )->all() );
	}

	/** @return list<mixed> */
	protected function resolve( mixed $saved, Scope $scope ): array {
		$pairs = $this->to_saved( $saved );

		return match ( $this->definition['returnFormat'] ?? null ) {
			'both'  => $pairs,
			'label' => array_column( $pairs, 'label' ),
			default => array_column( $pairs, 'value' ),
		};
	}
}
