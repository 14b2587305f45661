<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

use Blockstudio\Markup\Scanner;
use Blockstudio\Markup\Splicer;

/**
 * Adds markup at the real ends of a page's head and body, and not at the same letters in a script or a comment.
 *
 * @internal
 */
final class Document {
	/** Templates also answer with JSON, XML and fragments, often under the HTML content type. */
	public static function is_html( string $text ): bool {
		$start = strspn( $text, Scanner::SPACE . "\u{FEFF}" );
		if ( 0 === strcasecmp( substr( $text, $start, 14 ), '<!doctype html' ) ) {
			return true;
		}

		// A PHP notice may come first.
		return ! str_contains( '{["', $text[ $start ] ?? '{' ) && '<?xml' !== substr( $text, $start, 5 ) && null !== self::find( $text, array( 'html', 'head' ) );
	}

	public static function append( string $html, string $to_head, string $to_body ): string {
		if ( '' === $to_head && '' === $to_body ) {
			return $html;
		}

		// Both closing tags are optional in HTML.
		$head_end = self::find( $html, array( '/head', 'body' ) );
		$body_end = '' === $to_body && null !== $head_end ? strlen( $html ) : self::body_end( $html, $head_end ?? 0 );

		$splicer = new Splicer( $html );
		$splicer->replace( $head_end ?? $body_end, $head_end ?? $body_end, $to_head );
		$splicer->replace( $body_end, $body_end, $to_body );

		return $splicer->result();
	}

	/** The last one, since content may hold a stray `</body>` of its own. */
	private static function body_end( string $html, int $from ): int {
		$first = stripos( $html, '</body', $from );
		if ( false === $first ) {
			return strlen( $html );
		}
		if ( false === stripos( $html, '</body', $first + 1 ) && in_array( strtolower( (string) preg_replace( '/\s+/', '', substr( $html, $first, 64 ) ) ), array( '</body></html>', '</body>' ), true ) ) {
			return $first;
		}

		$end     = strlen( $html );
		$scanner = new Scanner( $html, $from );
		for ( $tag = $scanner->next_tag(); null !== $tag; $tag = $scanner->next_tag() ) {
			$end = $tag->is_closer && 0 === strcasecmp( $tag->name, 'body' ) ? $tag->start : $end;
		}

		return $end;
	}

	/** @param list<string> $names Closers start with a slash. */
	private static function find( string $html, array $names ): ?int {
		$scanner = new Scanner( $html );
		for ( $tag = $scanner->next_tag(); null !== $tag; $tag = $scanner->next_tag() ) {
			if ( in_array( ( $tag->is_closer ? '/' : '' ) . strtolower( $tag->name ), $names, true ) ) {
				return $tag->start;
			}
		}

		return null;
	}
}
