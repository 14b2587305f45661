<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css;

use Generator;

/**
 * A declaration, an at-rule or the head of a block, up to the `;`, `{` or `}` that ends it.
 *
 * @internal
 */
final class Statement {
	/**
	 * @param list<string> $tokens With the comments and white space around it.
	 * @param string       $end    Empty at the end of the text.
	 * @param string       $first  The first token that is not blank, in lower case.
	 */
	private function __construct( public readonly array $tokens, public readonly string $end, public readonly string $first ) {}

	/**
	 * @param list<string> $tokens
	 * @return Generator<int, self>
	 */
	public static function all( array $tokens ): Generator {
		$taken = array();
		$first = '';
		$depth = 0;

		foreach ( $tokens as $token ) {
			// The value of a custom property may hold braces.
			if ( 0 === $depth && ( ';' === $token || '}' === $token || ( '{' === $token && ! str_starts_with( $first, '--' ) ) ) ) {
				yield new self( $taken, $token, $first );
				$taken = array();
				$first = '';
				continue;
			}

			$taken[] = $token;
			$depth   = max( 0, $depth + Tokens::nesting( $token ) );
			if ( '' === $first && ! Tokens::is_blank( $token ) ) {
				$first = strtolower( $token );
			}
		}

		yield new self( $taken, '', $first );
	}

	public function is_at_rule(): bool {
		return str_starts_with( $this->first, '@' );
	}

	public function is_custom_property(): bool {
		return str_starts_with( $this->first, '--' );
	}

	/** Without the comments and white space around it. */
	public function text(): string {
		return implode( '', Tokens::trim( $this->tokens ) );
	}
}
