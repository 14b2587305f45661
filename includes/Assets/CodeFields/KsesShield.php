<?php

declare(strict_types=1);

namespace Blockstudio\Assets\CodeFields;

use Blockstudio\Assets\Css\Tokens;

/**
 * For a user without `unfiltered_html`, WordPress filters every block attribute as HTML, which turns
 * `a > b` into `a &gt; b`. This takes styles and trusted scripts out before that, and puts them back after.
 *
 * @internal
 */
final class KsesShield {
	/** @var array<string, string> Stand-in => text. */
	private array $held = array();

	public function __construct( private readonly SavedCode $saved, private readonly ScriptTrust $trust ) {}

	public function take_out( string $content ): string {
		return $this->saved->map( $content, $this->hold( ... ) );
	}

	public function put_back( string $content ): string {
		// A stand-in is replaced only where it is still the value of a field of its language.
		$restored   = $this->held ? $this->saved->map( $content, fn( Code $code ): string => $this->held[ $code->language() . $code->text ] ?? $code->text ) : $content;
		$this->held = array();

		return $restored;
	}

	private function hold( Code $code, string $block_name ): string {
		if ( false === strpbrk( $code->text, '<>&' ) || ! ( $code->is_style() || ( $code->is_script() && $this->trust->was_saved_unfiltered( $code->text, $block_name ) ) ) ) {
			return $code->text;
		}

		$stand_in                                    = bin2hex( random_bytes( 16 ) );
		$this->held[ $code->language() . $stand_in ] = $code->is_style() ? $this->without_tags( $code->text ) : $code->text;

		return $stand_in;
	}

	/** The same CSS, in which no `<` can start a tag, since a template may print it as it is. */
	private function without_tags( string $css ): string {
		$result = '';
		$tokens = Tokens::of_css( $css );

		foreach ( $tokens as $at => $token ) {
			$result .= '<' === $token
				? ( 1 === preg_match( '/^[\s=\d$]/', $tokens[ $at + 1 ] ?? '' ) ? '<' : '< ' )
				: preg_replace_callback( '/\\\\[^<]|\\\\?<(?![\s=])/s', static fn( array $found ): string => str_ends_with( $found[0], '<' ) ? '\\3c ' : $found[0], $token );
		}

		return $result;
	}
}
