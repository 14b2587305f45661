<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Js;

use Peast\Syntax\Token;

/**
 * Joins a script's tokens with the least space that keeps their meaning. Licence comments (`/*!`) move to the top.
 *
 * @internal
 */
final class CompactWriter {
	/** The only punctuators after which a line break can end a statement. */
	private const MAY_END = array( ')', ']', '}', '++', '--' );

	/** No statement starts with these, so a line break before them means nothing. */
	private const CONTINUES = array( ')', ']', '}', ',', ';', '.', '?.', '?', ':', '=', '&&', '||', '??' );

	/** Characters that would join into another operator, a comment, or markup that ends an inline script. */
	private const MERGING = array( '++', '--', '//', '/*', '<!', '</', '->' );

	private string $licences = '';

	private string $code = '';

	private string $last = '';

	private string $last_type = '';

	/** @param string $gap The space and comments before the token. */
	public function add( string $gap, string $token, string $type ): void {
		if ( str_contains( $gap, '/*!' ) && preg_match_all( '~//\V*|/\*.*?\*/~su', $gap, $comments ) ) {
			$this->licences .= implode( '', array_map( static fn( string $comment ): string => str_starts_with( $comment, '/*!' ) ? "$comment\n" : '', $comments[0] ) );
		}

		$this->code     .= ( '' === $gap || '' === $this->last ? '' : $this->separator( $gap, $token, $type ) ) . $token;
		$this->last      = $token;
		$this->last_type = $type;
	}

	public function text(): string {
		return $this->licences . $this->code;
	}

	private function separator( string $gap, string $token, string $type ): string {
		if ( preg_match( '/[\n\r\x{2028}\x{2029}]/u', $gap ) && $this->may_end_statement() && ! in_array( $token, self::CONTINUES, true ) ) {
			return "\n";
		}

		$takes_letters = Token::TYPE_REGULAR_EXPRESSION === $this->last_type || Token::TYPE_NUMERIC_LITERAL === $this->last_type || $this->is_word( $this->last[-1] ) || Token::TYPE_IDENTIFIER === $this->last_type;
		$would_merge   = ( $takes_letters && $this->is_word( $token[0] ) )
			|| ( Token::TYPE_NUMERIC_LITERAL === $this->last_type && Token::TYPE_PUNCTUATOR === $type && '.' === $token )
			|| in_array( $this->last[-1] . $token[0], self::MERGING, true );

		return $would_merge ? ' ' : '';
	}

	private function may_end_statement(): bool {
		return match ( $this->last_type ) {
			Token::TYPE_PUNCTUATOR => in_array( $this->last, self::MAY_END, true ),
			Token::TYPE_TEMPLATE   => str_ends_with( $this->last, '`' ),
			default                => true,
		};
	}

	private function is_word( string $byte ): bool {
		return 1 === preg_match( '/[\w$\\\\\x80-\xff]/', $byte );
	}
}
