<?php

declare(strict_types=1);

namespace Blockstudio\Project\Json;

/**
 * Walks the text of a JSON object, and notes the line of everything in it.
 *
 * It accepts comments and trailing commas, and names the first other mistake.
 * It builds no values: that is left to `json_decode()`, on the strict text that it gives.
 *
 * @internal
 */
final class Outline {
	/** One less than `json_decode()` allows, as it counts the innermost value too. */
	private const MOST_LEVELS = 511;

	private string $strict = '';

	/** @var int|array{int, array<mixed>} A line, or a line and the places inside. */
	private int|array $root = 1;

	/** @var list<array{key: string, line: int, earlier_line: int}> */
	private array $repeated_keys = array();

	private function __construct( private readonly Tokens $tokens ) {}

	/** @throws Malformed At the first mistake. */
	public static function of( string $text ): self {
		$tokens = new Tokens( $text );
		if ( '{' !== $tokens->peek() ) {
			throw '' === $tokens->peek() ? new Malformed( Cause::Blank ) : new Malformed( Cause::NotAnObject, $tokens->line(), $tokens->peek() );
		}

		$outline       = new self( $tokens );
		$outline->root = $outline->value( $tokens->line(), 1 );
		$outline->end();

		return $outline;
	}

	public function strict_json(): string {
		return $this->strict;
	}

	/** @param list<string> $keys */
	public function line( array $keys ): int {
		$place = (array) $this->root;
		foreach ( $keys as $key ) {
			if ( ! isset( $place[1][ $key ] ) ) {
				break;
			}
			$place = (array) $place[1][ $key ];
		}

		return $place[0];
	}

	/** @return list<array{key: string, line: int, earlier_line: int}> */
	public function repeated_keys(): array {
		return $this->repeated_keys;
	}

	/** @return int|array{int, array<mixed>} */
	private function value( int $line, int $level ): int|array {
		$token = $this->tokens->peek();
		if ( '{' === $token || '[' === $token ) {
			return array( $line, $this->container( '{' === $token ? '}' : ']', $level ) );
		}

		if ( 'null' !== $token && null === json_decode( $token ) ) {
			throw $this->unexpected( Cause::of_bad_value( $token ) );
		}
		$this->strict .= $this->tokens->take();

		return $line;
	}

	/** @return array<mixed> */
	private function container( string $closer, int $level ): array {
		if ( $level > self::MOST_LEVELS ) {
			throw $this->unexpected( Cause::TooDeep );
		}

		$opened        = $this->tokens->line();
		$places        = array();
		$this->strict .= $this->tokens->take();

		while ( ! $this->is_closed_by( $closer, $opened ) ) {
			$this->strict .= $places ? ',' : '';
			$line          = $this->tokens->line();
			$key           = '}' === $closer ? $this->key( $places ) : count( $places );

			$places[ $key ] = $this->value( $line, $level + 1 );
			$this->separator();
		}
		$this->strict .= $this->tokens->take();

		return $places;
	}

	private function is_closed_by( string $closer, int $opened ): bool {
		$token = $this->tokens->peek();
		if ( '' === $token ) {
			throw new Malformed( Cause::Unclosed, $opened, $closer );
		}
		if ( $token !== $closer && ( '}' === $token || ']' === $token ) ) {
			throw new Malformed( Cause::WrongCloser, $this->tokens->line(), $closer );
		}

		return $token === $closer;
	}

	/** @param array<mixed> $siblings */
	private function key( array $siblings ): string {
		$token = $this->tokens->peek();
		$key   = json_decode( $token );
		if ( ! is_string( $key ) ) {
			throw $this->unexpected( Cause::of_bad_key( $token ) );
		}

		if ( isset( $siblings[ $key ] ) ) {
			$this->repeated_keys[] = array(
				'key'          => $key,
				'line'         => $this->tokens->line(),
				'earlier_line' => ( (array) $siblings[ $key ] )[0],
			);
		}

		$this->strict .= $this->tokens->take();
		if ( ':' !== $this->tokens->peek() ) {
			throw new Malformed( Cause::of_missing_colon( $token ), $this->tokens->last_line(), $token );
		}
		$this->strict .= $this->tokens->take();

		return $key;
	}

	private function separator(): void {
		$token = $this->tokens->peek();
		if ( ',' === $token ) {
			$this->tokens->take();
		} elseif ( ! in_array( $token, array( '}', ']', '' ), true ) ) {
			$cause = Cause::of_missing_comma( $token, $this->tokens->line() === $this->tokens->last_line() );

			// A missing comma belongs at the end of what came before.
			throw Cause::MissingComma === $cause ? new Malformed( $cause, $this->tokens->last_line(), $token ) : $this->unexpected( $cause );
		}
	}

	private function end(): void {
		if ( '' !== $this->tokens->peek() ) {
			throw $this->unexpected( Cause::TextAfterEnd );
		}
	}

	private function unexpected( Cause $cause ): Malformed {
		$token = $this->tokens->peek();

		return new Malformed( $cause, '' === $token ? $this->tokens->last_line() : $this->tokens->line(), $token );
	}
}
