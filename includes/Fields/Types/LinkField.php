<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Field;
use Blockstudio\Fields\Scope;

/**
 * A link as WordPress's LinkControl gives it. A plain text stays a text.
 *
 * @internal
 */
final class LinkField extends Field {
	public const KEYS = array(
		'textButton'           => 'text',
		'opensInNewTab'        => 'flag',
		'hasRichPreviews'      => 'flag',
		'noDirectEntry'        => 'flag',
		'noURLSuggestion'      => 'flag',
		'showSuggestions'      => 'flag',
		'withCreateSuggestion' => 'flag',
		'suggestionsQuery'     => 'object',
	);

	/** @return array<mixed>|string|null Null for a value of another type. */
	protected function resolve( mixed $saved, Scope $scope ): array|string|null {
		if ( is_string( $saved ) ) {
			return $saved;
		}

		$link = is_array( $saved ) ? ( isset( $saved[0] ) && is_array( $saved[0] ) ? $saved[0] : $saved ) : array();
		if ( ! isset( $link['url'] ) && ! isset( $link['title'] ) ) {
			return null;
		}

		$had_target     = '_blank' === ( $link['target'] ?? null );
		$link['url']    = is_string( $link['url'] ?? null ) ? $link['url'] : '';
		$link['title']  = is_scalar( $link['title'] ?? null ) ? (string) $link['title'] : '';
		$link['target'] = ( $link['opensInNewTab'] ?? $had_target ) ? '_blank' : '';

		return $link;
	}
}
