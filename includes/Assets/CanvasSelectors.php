<?php

declare(strict_types=1);

namespace Blockstudio\Assets;

/**
 * Puts a stylesheet's selectors under the editor's canvas, which makes each one class more specific.
 *
 * WordPress leaves selectors alone in an iframe, where they would lose to the editor's own styles. Without an iframe
 * it confines those that do not name the canvas. Only selectors change here, and every other byte stays.
 *
 * @internal
 */
final class CanvasSelectors {
	public const CANVAS = '.editor-styles-wrapper';

	/** Comments, strings, unquoted URLs and escapes, in which no character has its usual meaning. */
	private const OPAQUE = '~/\*(?:[^*]++|\*(?!/))*+(?:\*/)?|"(?:[^"\\\\\n]++|\\\\.)*+"?|\'(?:[^\'\\\\\n]++|\\\\.)*+\'?|url\(\s*+(?!["\'])(?:[^)\\\\]++|\\\\.)*+\)|\\\\(?:[0-9a-f]{1,6}\s?|.)~is';

	/** At-rules that hold rules of the top level. */
	private const GROUPS = '~^@(media|supports|container|layer|starting-style)(?![\w-])~i';

	/** @var array<int, array{int, string}> Offset => how many bytes give way to which text. */
	private array $edits = array();

	/** @param string $mask The CSS, of the same length, with only its structure left to see. */
	private function __construct( private readonly string $mask ) {}

	public static function confine( string $css ): string {
		$blank = static fn( array $found ): string => str_repeat( '/' === $found[0][0] ? "\0" : '_', strlen( $found[0] ) );
		$sheet = new self( (string) preg_replace_callback( self::OPAQUE, $blank, $css ) );
		$sheet->walk_rules();

		$result = '';
		$copied = 0;
		foreach ( $sheet->edits as $offset => [ $length, $text ] ) {
			$result .= substr( $css, $copied, $offset - $copied ) . $text;
			$copied  = $offset + $length;
		}

		return $result . substr( $css, $copied );
	}

	private function walk_rules(): void {
		for ( $at = 0; isset( $this->mask[ $at ] ); ++$at ) {
			$start = $this->skip_space( $at );
			$at    = $this->find( '{};', $start );
			if ( '{' !== ( $this->mask[ $at ] ?? '' ) ) {
				continue;
			}

			$prelude = substr( $this->mask, $start, $at - $start );
			if ( preg_match( self::GROUPS, $prelude ) ) {
				continue;
			}

			if ( preg_match( '~^@scope\s*\(~i', $prelude, $opening ) ) {
				$roots = $start + strlen( $opening[0] );
				$this->confine_list( $roots, $this->find( ')', $roots ) );
			} elseif ( ! str_starts_with( $prelude, '@' ) ) {
				$this->confine_list( $start, $at );
			}

			// What is nested in a rule follows its parent.
			$at = $this->find( '}', $at + 1 );
		}
	}

	private function confine_list( int $start, int $end ): void {
		for ( $start = $this->skip_space( $start ); $start < $end; $start = $this->skip_space( $comma + 1 ) ) {
			$comma = $this->find( ',', $start, $end );
			$this->confine_selector( $start, $comma );
		}
	}

	private function confine_selector( int $start, int $end ): void {
		if ( preg_match( '~\\' . self::CANVAS . '(?![\w-])~', substr( $this->mask, $start, $end - $start ) ) ) {
			return;
		}

		// The root element lies above the canvas, so the canvas comes after it.
		if ( $this->starts_with( 'html|:root|:where\((?:html|:root)\)', $start ) ) {
			$start = $this->find( " \t\r\n\f>", $start, $end );
			$start = $start + strspn( $this->mask, " \t\r\n\f\0>", $start );
		}
		if ( $start >= $end ) {
			return;
		}

		$body                  = $this->starts_with( 'body|:where\(body\)', $start );
		$this->edits[ $start ] = array( $body, $body ? self::CANVAS : self::CANVAS . ' ' );
	}

	/** The length of the name that stands at an offset, or 0. */
	private function starts_with( string $names, int $offset ): int {
		return preg_match( "~(?:$names)(?![\\w\\x80-\\xff-])~iA", $this->mask, $found, 0, $offset ) ? strlen( $found[0] ) : 0;
	}

	private function skip_space( int $offset ): int {
		return $offset + strspn( $this->mask, " \t\r\n\f\0", $offset );
	}

	/** The offset of the next of these characters outside brackets, or the end. */
	private function find( string $characters, int $offset, ?int $end = null ): int {
		$end ??= strlen( $this->mask );

		for ( $depth = 0; $offset < $end; ++$offset ) {
			$offset   += strcspn( $this->mask, "$characters()[]{}", $offset, $end - $offset );
			$character = $this->mask[ $offset ] ?? '';
			if ( $offset >= $end || ( 0 === $depth && str_contains( $characters, $character ) ) ) {
				return $offset;
			}

			$depth = max( 0, $depth + (int) str_contains( '([{', $character ) - (int) str_contains( ')]}', $character ) );
		}

		return $end;
	}
}
