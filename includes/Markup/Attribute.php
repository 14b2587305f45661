<?php

declare(strict_types=1);

namespace Blockstudio\Markup;

use WP_HTML_Decoder;

/**
 * One attribute of a tag, as it was written.
 *
 * @internal
 */
final class Attribute {
	/**
	 * @param string|null $raw_value Without quotes and not decoded. Null for a bare name.
	 * @param string      $source    All of its bytes, the space before it included.
	 */
	public function __construct(
		public readonly string $name,
		public readonly ?string $raw_value,
		public readonly string $source,
	) {}

	/** @param string|true $value Plain text, or true for a bare name. */
	public static function create( string $name, string|bool $value ): self {
		if ( true === $value ) {
			return new self( $name, null, " $name" );
		}

		$raw_value = htmlspecialchars( $value, ENT_COMPAT | ENT_SUBSTITUTE, 'UTF-8' );

		return new self( $name, $raw_value, " $name=\"$raw_value\"" );
	}

	/** @return string|true The text that a browser would read, or true for a bare name. */
	public function value(): string|bool {
		if ( null === $this->raw_value ) {
			return true;
		}

		return str_contains( $this->raw_value, '&' ) ? WP_HTML_Decoder::decode_attribute( $this->raw_value ) : $this->raw_value;
	}
}
