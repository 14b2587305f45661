<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css;

use MatthiasMullie\Minify\CSS;

/**
 * The library's removal of white space, and none of its other steps, which change meanings: they turn
 * `animation-name: white` into a colour, drop an empty `@layer`, and read imports from the disk.
 * What even that step would damage, such as `round(1px + 2%, 1px)`, is hidden from it.
 *
 * @internal
 */
final class Minifier extends CSS {
	/** @var array<string, string> Placeholder => text. */
	private array $hidden = array();

	public function shrink( string $css ): string {
		$this->hidden = array();
		$masked       = '';

		foreach ( Statement::all( Tokens::of_css( $css ) ) as $statement ) {
			$masked .= $this->mask( $statement ) . $statement->end;
		}

		return strtr( $this->stripWhitespace( $masked ), $this->hidden );
	}

	private function mask( Statement $statement ): string {
		$tokens = $this->without_comments( $statement->tokens );
		$colon  = $statement->is_custom_property() ? array_search( ':', $tokens, true ) : false;
		$value  = '';

		// Scripts and style queries see such a value as it is written.
		if ( false !== $colon ) {
			$value  = implode( '', Tokens::trim( array_slice( $tokens, $colon + 1 ) ) );
			$value  = $this->hide( '' === $value ? ' ' : $value );
			$tokens = array_slice( $tokens, 0, $colon + 1 );
		}

		$masked = '';
		$depth  = 0;
		foreach ( $tokens as $token ) {
			$depth  += Tokens::nesting( $token );
			$masked .= $this->is_fragile( $token, $depth, $statement ) ? $this->hide( $token ) : $token;
		}

		return $masked . $value;
	}

	private function is_fragile( string $token, int $depth, Statement $statement ): bool {
		return match ( $token ) {
			'+'     => $depth > 0,
			':'     => '{' === $statement->end && 0 === $depth,
			default => Tokens::is_string( $token ) || Tokens::is_url( $token ) || Tokens::is_comment( $token )
				|| str_starts_with( $token, 'nth-' ) || false !== strpbrk( $token, "\\\x01" ),
		};
	}

	/**
	 * @param list<string> $tokens
	 * @return list<string> Licences stay, and so does an empty comment where two words would run together.
	 */
	private function without_comments( array $tokens ): array {
		$kept = array();

		foreach ( $tokens as $at => $token ) {
			if ( ! Tokens::is_comment( $token ) || str_starts_with( $token, '/*!' ) ) {
				$kept[] = $token;
			} elseif ( 1 === preg_match( '/^[^\s,:()]{2}$/D', substr( (string) end( $kept ), -1 ) . substr( $tokens[ $at + 1 ] ?? '', 0, 1 ) ) ) {
				$kept[] = '/**/';
			}
		}

		return $kept;
	}

	private function hide( string $text ): string {
		$placeholder                  = "\x01" . count( $this->hidden ) . "\x02";
		$this->hidden[ $placeholder ] = $text;

		return $placeholder;
	}
}
