<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css;

use LengthException;

/**
 * Puts a stylesheet under one selector, as nesting it there would in Sass: `h2 { &:hover {} }`
 * becomes `.scope h2:hover {}`. It reads only the structure, so values pass as they are written.
 *
 * @internal
 */
final class Scoper {
	/** At-rules that hold style rules. All others, such as `@keyframes`, are copied. */
	private const GROUPS = array( '@media', '@supports', '@layer', '@container', '@starting-style', '@document', '@-moz-document' );

	private const MAX_DEPTH     = 256;
	private const MAX_SELECTORS = 10000;

	/** @var list<Statement> What is still to be read, the next one last. */
	private array $unread = array();

	public function __construct( private readonly string $scope ) {}

	/** @throws LengthException If the nesting is beyond reason. */
	public function apply( string $css ): string {
		// Sass's `//` comments are common in scoped files.
		$tokens       = array_filter( Tokens::of_scss( $css ), static fn( string $token ): bool => ! str_starts_with( $token, '//' ) );
		$this->unread = array_reverse( iterator_to_array( Statement::all( array_values( $tokens ) ), false ) );

		$scoped = '';
		while ( $this->unread ) {
			$scoped .= $this->block( array(), 0 );
		}

		return $scoped;
	}

	/**
	 * @param list<string> $selectors Those of the rule around the block, not yet scoped.
	 * @throws LengthException If it is nested too deeply.
	 */
	private function block( array $selectors, int $depth ): string {
		if ( $depth > self::MAX_DEPTH ) {
			throw new LengthException( 'More than ' . self::MAX_DEPTH . ' levels.' );
		}

		$css          = '';
		$declarations = '';

		do {
			$statement = array_pop( $this->unread );
			if ( null === $statement ) {
				break;
			}

			$css .= $this->licences( $statement );
			if ( '{' === $statement->end || $statement->is_at_rule() ) {
				$css         .= $this->rule( $selectors, $declarations ) . $this->nested( $statement, $selectors, $depth + 1 );
				$declarations = '';
			} elseif ( '' !== $statement->first ) {
				$declarations .= "\t{$statement->text()};\n";
			}
		} while ( '}' !== $statement->end );

		return $css . $this->rule( $selectors, $declarations );
	}

	/** @param list<string> $parents */
	private function nested( Statement $head, array $parents, int $depth ): string {
		return match ( true ) {
			'{' !== $head->end                           => "{$head->text()};\n",
			! $head->is_at_rule()                        => $this->block( $this->resolve( $head->tokens, $parents ), $depth ),
			in_array( $head->first, self::GROUPS, true ) => "{$head->text()} {\n{$this->block( $parents, $depth )}}\n",
			'@scope' === $head->first                    => "{$this->scope_rule( $head, $parents )} {{$this->copy_block()}\n",
			default                                      => "{$head->text()} {{$this->copy_block()}\n",
		};
	}

	/**
	 * The rules in `@scope` are relative to its root, so it is the root that moves under ours.
	 *
	 * @param list<string> $parents
	 */
	private function scope_rule( Statement $head, array $parents ): string {
		$tokens = Tokens::trim( array_slice( Tokens::trim( $head->tokens ), 1 ) );
		$close  = '(' === ( $tokens[0] ?? '' ) ? Tokens::closer( $tokens, 0 ) : null;
		$roots  = null === $close ? $parents : $this->resolve( array_slice( $tokens, 1, $close - 1 ), $parents );

		return rtrim( "@scope ({$this->selector_list( $roots )}) " . ltrim( implode( '', array_slice( $tokens, null === $close ? 0 : $close + 1 ) ) ) );
	}

	private function copy_block(): string {
		$css = '';
		for ( $depth = 1; $depth > 0 && $this->unread; $depth += Tokens::nesting( $statement->end ) ) {
			$statement = array_pop( $this->unread );
			$css      .= implode( '', $statement->tokens ) . $statement->end;
		}

		return $css;
	}

	/**
	 * @param list<string> $tokens  A selector list.
	 * @param list<string> $parents
	 * @return list<string>
	 */
	private function resolve( array $tokens, array $parents ): array {
		$resolved = array();

		foreach ( Tokens::split( $tokens, ',' ) as $selector ) {
			$selector = Tokens::trim( $selector );
			if ( $parents && ! in_array( '&', $selector, true ) ) {
				array_unshift( $selector, '&', ' ' );
			}
			$resolved = $this->bounded( array( ...$resolved, ...$this->with_parents( $selector, $parents ? $parents : array( $this->scope ) ) ) );
		}

		return $resolved;
	}

	/**
	 * @param list<string> $selector
	 * @param list<string> $parents
	 * @return list<string> One for each parent, but inside `:is()` and its like `&` is all of them.
	 */
	private function with_parents( array $selector, array $parents ): array {
		$results = array( '' );
		$depth   = 0;

		foreach ( $selector as $token ) {
			$depth  += Tokens::nesting( $token );
			$endings = match ( true ) {
				'&' !== $token => array( $token ),
				$depth > 0     => array( $this->selector_list( $parents ) ),
				default        => $parents,
			};
			$longer = array();
			foreach ( $results as $start ) {
				$longer = $this->bounded( array( ...$longer, ...array_map( static fn( string $ending ): string => $start . $ending, $endings ) ) );
			}
			$results = $longer;
		}

		return $results;
	}

	/**
	 * @param list<string> $selectors
	 * @return list<string>
	 * @throws LengthException If there are too many.
	 */
	private function bounded( array $selectors ): array {
		return count( $selectors ) > self::MAX_SELECTORS ? throw new LengthException( 'More than ' . self::MAX_SELECTORS . ' selectors.' ) : $selectors;
	}

	/** @param list<string> $selectors */
	private function rule( array $selectors, string $declarations ): string {
		return '' === $declarations ? '' : "{$this->selector_list( $selectors )} {\n$declarations}\n";
	}

	/** @param list<string> $selectors */
	private function selector_list( array $selectors ): string {
		$scoped = array_map( fn( string $selector ): string => str_contains( $selector, $this->scope ) ? $selector : "{$this->scope} $selector", $selectors );

		return $scoped ? implode( ', ', $scoped ) : $this->scope;
	}

	private function licences( Statement $statement ): string {
		return implode( '', array_filter( $statement->tokens, static fn( string $token ): bool => str_starts_with( $token, '/*!' ) ) );
	}
}
