<?php

declare(strict_types=1);

namespace Blockstudio\Markup;

/**
 * The attributes of a tag. Those that are not changed print back byte for byte.
 *
 * As in HTML, names match in any case, and of two equal names the first counts.
 *
 * @internal
 */
final class Attributes {
	/**
	 * @param list<Attribute> $items
	 * @param string          $tail  What follows the last one, such as ` /`.
	 */
	private function __construct( private array $items, private readonly string $tail ) {}

	/** @param string $text What stands between a tag's name and its `>`. */
	public static function parse( string $text ): self {
		$items  = array();
		$length = strlen( $text );
		$from   = 0;

		for ( $at = strspn( $text, " \t\n\r\f/" ); $at < $length; $at = $from + strspn( $text, " \t\n\r\f/", $from ) ) {
			$name  = substr( $text, $at, 1 + strcspn( $text, " \t\n\r\f/=", $at + 1 ) );
			$end   = $at + strlen( $name );
			$next  = $end + strspn( $text, Scanner::SPACE, $end );
			$value = null;

			if ( '=' === ( $text[ $next ] ?? '' ) ) {
				$next     += 1 + strspn( $text, Scanner::SPACE, $next + 1 );
				$is_quoted = str_contains( '"\'', $text[ $next ] ?? ' ' );
				$value     = $is_quoted
					? substr( $text, $next + 1, strcspn( $text, $text[ $next ], $next + 1 ) )
					: substr( $text, $next, strcspn( $text, Scanner::SPACE, $next ) );
				$end       = min( $length, $next + strlen( $value ) + ( $is_quoted ? 2 : 0 ) );
			}

			$source = substr( $text, $from, $end - $from );
			// An `=` with nothing after it would take the next attribute for its value.
			$items[] = new Attribute( $name, $value, '' === $value && str_ends_with( rtrim( $source ), '=' ) ? $source . '""' : $source );
			$from    = $end;
		}

		return new self( $items, substr( $text, $from ) );
	}

	/** @param array<mixed> $values Name => text, or true for a bare name. What HTML cannot hold is left out. */
	public static function from( array $values ): self {
		$items = array();
		foreach ( $values as $name => $value ) {
			if ( is_scalar( $value ) && false !== $value && self::is_valid_name( (string) $name ) ) {
				$items[] = Attribute::create( (string) $name, true === $value ? true : (string) $value );
			}
		}

		return new self( $items, '' );
	}

	public static function is_valid_name( string $name ): bool {
		return '' !== $name && strcspn( $name, " \t\n\r\f\0/>=<\"'" ) === strlen( $name );
	}

	public function has( string $name ): bool {
		return null !== $this->position( $name );
	}

	/** The decoded value: empty for a bare name, and for one that is not there. */
	public function text( string $name ): string {
		$position = $this->position( $name );
		$value    = null === $position ? '' : $this->items[ $position ]->value();

		return true === $value ? '' : $value;
	}

	/** @return array<string, string|true> Name as written => decoded value. */
	public function values(): array {
		$values = array();
		foreach ( $this->items as $item ) {
			$values[ $item->name ] ??= $item->value();
		}

		return $values;
	}

	/** @param string|true $value */
	public function set( string $name, string|bool $value ): void {
		$position = $this->position( $name );

		if ( null === $position ) {
			$this->items[] = Attribute::create( $name, $value );
		} elseif ( $this->items[ $position ]->value() !== $value ) {
			array_splice( $this->items, $position, 1, array( Attribute::create( $this->items[ $position ]->name, $value ) ) );
		}
	}

	public function remove( string ...$names ): void {
		$names = array_change_key_case( array_flip( $names ) );
		$kept  = array();

		foreach ( $this->items as $item ) {
			if ( ! isset( $names[ strtolower( $item->name ) ] ) ) {
				$kept[] = $item;
			}
		}

		$this->items = $kept;
	}

	/** Each attribute with space before it, and without the tail. */
	public function html(): string {
		$html = '';
		foreach ( $this->items as $item ) {
			// One that followed a quote needed no space, but its neighbour may be another now.
			$html .= strspn( $item->source, Scanner::SPACE, 0, 1 ) ? $item->source : " {$item->source}";
		}

		return $html;
	}

	/** The whole of an opening tag with these attributes. */
	public function opening_tag( string $name ): string {
		// Right after an unquoted value, the slash would be part of it.
		return "<$name{$this->html()}" . ( str_starts_with( $this->tail, '/' ) ? ' ' : '' ) . "{$this->tail}>";
	}

	private function position( string $name ): ?int {
		foreach ( $this->items as $position => $item ) {
			if ( 0 === strcasecmp( $item->name, $name ) ) {
				return $position;
			}
		}

		return null;
	}
}
