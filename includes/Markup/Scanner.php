<?php

declare(strict_types=1);

namespace Blockstudio\Markup;

/**
 * Finds the tags of an HTML text in one pass, the way a browser's tokenizer does, but keeping case.
 *
 *     $scanner = new Scanner( '<p>Hi <RichText attribute="name" /></p>' );
 *     while ( $tag = $scanner->next_tag() ) {
 *         echo $tag->name, ' at ', $tag->start;
 *     }
 *
 * Comments, declarations and the insides of `script`, `style`, `textarea` and their like are text.
 * It builds no tree and corrects nothing. A tag that the input cuts short is text too.
 *
 * @internal
 */
final class Scanner {
	public const SPACE = " \t\n\r\f";

	private const RAW_TEXT = array(
		'script'   => true,
		'style'    => true,
		'textarea' => true,
		'title'    => true,
		'iframe'   => true,
		'noembed'  => true,
		'noframes' => true,
		'xmp'      => true,
	);

	private readonly int $length;

	/** The element whose text starts at the current position. */
	private ?string $raw_text_element = null;

	public function __construct( private readonly string $html, private int $position = 0 ) {
		$this->length = strlen( $html );
	}

	public static function holds_raw_text( string $name ): bool {
		return isset( self::RAW_TEXT[ strtolower( $name ) ] );
	}

	/** Goes on at a later offset, leaving the text before it unread. */
	public function skip_to( int $position ): void {
		$this->position         = min( max( $this->position, $position ), $this->length );
		$this->raw_text_element = null;
	}

	public function next_tag(): ?Tag {
		$html = $this->html;
		$at   = null === $this->raw_text_element ? $this->position : $this->end_of_raw_text( $this->raw_text_element );

		$this->raw_text_element = null;

		for ( $at = strpos( $html, '<', $at ); false !== $at; $at = strpos( $html, '<', $at ) ) {
			$is_closer  = '/' === ( $html[ $at + 1 ] ?? '' );
			$name_start = $is_closer ? $at + 2 : $at + 1;
			$letter     = ord( $html[ $name_start ] ?? ' ' ) | 0x20;

			if ( $letter < 0x61 || $letter > 0x7A ) {
				$at = $this->end_of_other_markup( $at );
				continue;
			}

			$name_length = strcspn( $html, " \t\n\r\f/>", $name_start );
			$tag         = $this->read_tag( $at, substr( $html, $name_start, $name_length ), $name_start + $name_length, $is_closer );
			if ( null === $tag ) {
				break;
			}

			$this->position = $tag->end;
			// In SVG, `<title />` and `<style />` really are empty.
			if ( ! $is_closer && ! $tag->is_self_closing && isset( self::RAW_TEXT[ strtolower( $tag->name ) ] ) ) {
				$this->raw_text_element = $tag->name;
			}

			return $tag;
		}

		$this->position = $this->length;

		return null;
	}

	/** Finds the `>` by hopping from value to value. The attributes themselves are parsed only on demand. */
	private function read_tag( int $start, string $name, int $name_end, bool $is_closer ): ?Tag {
		$html = $this->html;
		$from = $name_end;
		$at   = $from;

		while ( true ) {
			$at += strcspn( $html, '>=', $at );
			if ( $at >= $this->length ) {
				return null;
			}
			if ( '>' === $html[ $at ] ) {
				return new Tag( $html, $name, $start, $name_end, $at + 1, $is_closer, $at > $from && '/' === $html[ $at - 1 ] );
			}
			if ( ! $this->follows_name( $from, $at++ ) ) {
				continue;
			}

			$at   += strspn( $html, self::SPACE, $at );
			$quote = $html[ $at ] ?? '';
			if ( '"' === $quote || "'" === $quote ) {
				$closing_quote = strpos( $html, $quote, $at + 1 );
				if ( false === $closing_quote ) {
					return null;
				}
				$at = $closing_quote + 1;
			} else {
				$at += strcspn( $html, " \t\n\r\f>", $at );
			}
			$from = $at;
		}
	}

	/** An `=` with no name before it starts a name instead of a value. */
	private function follows_name( int $from, int $equals ): bool {
		for ( $at = $equals - 1; $at >= $from; --$at ) {
			if ( ! str_contains( self::SPACE, $this->html[ $at ] ) ) {
				return '/' !== $this->html[ $at ];
			}
		}

		return false;
	}

	/** The offset after a comment, a declaration, or a `<` that is just text. */
	private function end_of_other_markup( int $at ): int {
		$html = $this->html;

		if ( '<!--' === substr( $html, $at, 4 ) ) {
			// The opener's own dashes may close it, as in `<!-->`.
			for ( $end = strpos( $html, '--', $at + 2 ); false !== $end; $end = strpos( $html, '--', $end + 1 ) ) {
				if ( '>' === ( $html[ $end + 2 ] ?? '' ) ) {
					return $end + 3;
				}
				if ( $end >= $at + 4 && '!>' === substr( $html, $end + 2, 2 ) ) {
					return $end + 4;
				}
			}

			return $this->length;
		}

		if ( ! str_contains( '!?/', $html[ $at + 1 ] ?? ' ' ) ) {
			return $at + 1;
		}

		$end = strpos( $html, '>', $at );

		return false === $end ? $this->length : $end + 1;
	}

	private function end_of_raw_text( string $name ): int {
		$length = strlen( $name );

		for ( $at = strpos( $this->html, '</', $this->position ); false !== $at; $at = strpos( $this->html, '</', $at + 2 ) ) {
			$after = $this->html[ $at + 2 + $length ] ?? 'x';
			if ( str_contains( " \t\n\r\f/>", $after ) && 0 === substr_compare( $this->html, $name, $at + 2, $length, true ) ) {
				return $at;
			}
		}

		return $this->length;
	}
}
