<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

use Blockstudio\Fields\Checks\KeyChecks;
use Blockstudio\Fields\Field;

/**
 * Paragraphs, headings and lists, saved as HTML.
 *
 * @internal
 */
final class WysiwygField extends Field {
	public const KEYS = array(
		'mode'     => '=visual|=code|=both',
		'toolbar'  => 'object',
		'readOnly' => 'flag',
	);

	/** The keys of the objects in `toolbar`, by their pointer. */
	private const NESTED_KEYS = array(
		'/toolbar'                   => array(
			'tags'    => 'object',
			'formats' => 'object',
		),
		'/toolbar/tags'              => array( 'headings' => 'list' ),
		'/toolbar/formats'           => array(
			'bold'          => 'flag',
			'italic'        => 'flag',
			'underline'     => 'flag',
			'strikethrough' => 'flag',
			'code'          => 'flag',
			'unorderedList' => 'flag',
			'orderedList'   => 'flag',
			'link'          => 'flag|object',
			'textAlign'     => 'flag|object',
		),
		'/toolbar/formats/link'      => array(
			'opensInNewTab' => 'flag',
			'attributes'    => 'object',
		),
		'/toolbar/formats/textAlign' => array(
			'alignments' => 'list',
			'types'      => 'list',
		),
	);

	public static function check( array $definition ): iterable {
		foreach ( self::NESTED_KEYS as $pointer => $shapes ) {
			$written = _wp_array_get( $definition, explode( '/', substr( $pointer, 1 ) ) );

			foreach ( is_array( $written ) && ! array_is_list( $written ) ? KeyChecks::check( $written, $shapes ) : array() as $finding ) {
				yield $finding->below( $pointer );
			}
		}
	}
}
