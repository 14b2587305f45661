<?php

declare(strict_types=1);

namespace Blockstudio\Project\Json;

/**
 * A cursor over the tokens of JSON text. It passes over comments and spaces, also those pasted from a web page.
 *
 * @internal
 */
final class Tokens {
	private const PUNCTUATION = '{}[]:,';

	/** No-break, zero-width and other wide spaces, and the end-of-file mark of old Windows tools. */
	private const ODD_SPACE = '/\G(?:\xC2\xA0|\xE2\x80[\x80-\x8B\xAF]|\xE3\x80\x80|\xEF\xBB\xBF|\x1A)/';

	private string $current = '';
	private int $offset     = 0;
	private int $line       = 1;
	private int $last_line  = 1;

	public function __construct( private readonly string $text ) {
		$this->take();
	}

	/** The current token as written, or '' at the end. */
	public function peek(): string {
		return $this->current;
	}

	public function line(): int {
		return $this->line;
	}

	/** The line of the token that was taken last. */
	public function last_line(): int {
		return $this->last_line;
	}

	/**
	 * Gives the current token and moves to the next.
	 *
	 * @phpstan-impure
	 */
	public function take(): string {
		$taken           = $this->current;
		$this->last_line = $this->line;

		while ( $length = $this->gap_length() ) { // phpcs:ignore WordPress.CodeAnalysis.AssignmentInCondition
			$this->line   += substr_count( $this->text, "\n", $this->offset, $length );
			$this->offset += $length;
		}

		$this->current = substr( $this->text, $this->offset, $this->token_length() );
		$this->offset += strlen( $this->current );

		return $taken;
	}

	private function gap_length(): int {
		$spaces = strspn( $this->text, " \t\n", $this->offset );
		if ( $spaces > 0 ) {
			return $spaces;
		}

		return match ( substr( $this->text, $this->offset, 2 ) ) {
			'//'    => strcspn( $this->text, "\n", $this->offset ),
			'/*'    => $this->block_comment_length(),
			default => preg_match( self::ODD_SPACE, $this->text, $space, 0, $this->offset ) ? strlen( $space[0] ) : 0,
		};
	}

	private function block_comment_length(): int {
		$end = strpos( $this->text, '*/', $this->offset + 2 );

		return false === $end ? throw new Malformed( Cause::OpenComment, $this->line ) : $end + 2 - $this->offset;
	}

	private function token_length(): int {
		$first = $this->text[ $this->offset ] ?? '';
		if ( '"' === $first ) {
			return $this->string_length();
		}
		if ( str_contains( self::PUNCTUATION, $first ) ) {
			return strlen( $first );
		}

		$word = preg_match( '~\G[\w.+-]++(?=\xC2\xA0)~', $this->text, $before_odd_space, 0, $this->offset );

		return $word ? strlen( $before_odd_space[0] ) : 1 + strcspn( $this->text, self::PUNCTUATION . " \t\n\"/", $this->offset + 1 );
	}

	/** A string that is never closed ends with its line. */
	private function string_length(): int {
		$end = $this->offset + 1;
		while ( true ) {
			$end += strcspn( $this->text, "\"\\\n", $end );
			$stop = $this->text[ $end ] ?? '';
			if ( '\\' !== $stop ) {
				return $end - $this->offset + ( '"' === $stop ? 1 : 0 );
			}
			$end += "\n" === ( $this->text[ $end + 1 ] ?? "\n" ) ? 1 : 2;
		}
	}
}
