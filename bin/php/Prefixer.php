<?php

declare(strict_types=1);

namespace Blockstudio\Tooling;

use PhpParser\Node;
use PhpParser\Node\Expr\FuncCall;
use PhpParser\Node\Identifier;
use PhpParser\Node\InterpolatedStringPart;
use PhpParser\Node\Name;
use PhpParser\Node\Scalar\String_;
use PhpParser\Node\Stmt;
use PhpParser\Node\UseItem;

/**
 * Moves the libraries' namespaces under `Blockstudio\Vendor`, and renames their global functions.
 *
 * It rewrites names in code and in strings, which covers the PHP that Twig generates, and leaves
 * every other byte alone. It cannot see a name that is put together from parts of its namespace.
 *
 * @internal
 */
final class Prefixer {
	public const NAMESPACE_PREFIX = 'Blockstudio\\Vendor\\';

	public const FUNCTION_PREFIX = 'blockstudio_vendor_';

	private readonly string $name_in_string;

	/**
	 * @param list<string> $namespaces Those that the libraries declare.
	 * @param list<string> $functions  Their global functions.
	 */
	public function __construct( private readonly array $namespaces, private readonly array $functions ) {
		$choices = array_map( static fn( string $name ): string => str_replace( '\\', '\\\\+', $name ), $namespaces );

		// A name starts a word, or follows an escape such as \n. It is not the middle of a longer name.
		$start = '(?:(?<![\w\\\\])|(?<=\\\\[nrt]))\\\\*\K';
		$end   = '(?:(?=\\\\+(?![a-z\\\\]))|(?=[\'"]$))';

		$this->name_in_string = "/$start(?:" . implode( '|', $choices ) . ")$end/";
	}

	public function rewrite( Source $source ): string {
		$edits = array();
		foreach ( $source->find( Node::class ) as $node ) {
			$text = $this->new_text( $node, $source );
			if ( null !== $text ) {
				$edits[ $node->getStartFilePos() ] = array( $text, strlen( $source->text_of( $node ) ) );
			}
		}
		krsort( $edits );

		$code = $source->code;
		foreach ( $edits as $start => [ $text, $length ] ) {
			$code = substr_replace( $code, $text, $start, $length );
		}

		return $code;
	}

	private function new_text( Node $node, Source $source ): ?string {
		$owner = $node->getAttribute( 'parent' );

		return match ( true ) {
			$node instanceof Name && $owner instanceof FuncCall && $this->is_library_function( (string) ( $node->getAttribute( 'resolvedName' ) ?? $node ) )
				=> '\\' . self::FUNCTION_PREFIX . $node,
			$node instanceof Identifier && $owner instanceof Stmt\Function_ && $node === $owner->name && $this->is_library_function( (string) $owner->namespacedName )
				=> self::FUNCTION_PREFIX . $node,
			$node instanceof Name
				=> $this->new_name( $node, $owner ),
			$node instanceof String_ && $this->is_library_function( $node->value )
				=> str_replace( $node->value, self::FUNCTION_PREFIX . $node->value, $source->text_of( $node ) ),
			$node instanceof String_, $node instanceof InterpolatedStringPart
				=> $this->new_string( $source->text_of( $node ) ),
			default => null,
		};
	}

	private function new_name( Name $name, Node $owner ): ?string {
		if ( $owner instanceof UseItem && $owner->getAttribute( 'parent' ) instanceof Stmt\GroupUse ) {
			return null;
		}

		if ( $owner instanceof Stmt\Namespace_ || $owner instanceof Stmt\GroupUse || $owner instanceof UseItem ) {
			return $this->is_library_name( (string) $name ) ? self::NAMESPACE_PREFIX . $name : null;
		}

		// Any other name follows its namespace or its import, unless it is spelled in full.
		$is_spelled_in_full = $name->isFullyQualified() || (string) $name->getAttribute( 'resolvedName' ) === (string) $name;

		return $is_spelled_in_full && $this->is_library_name( (string) $name->slice( 0, -1 ) ) ? '\\' . self::NAMESPACE_PREFIX . $name : null;
	}

	private function new_string( string $literal ): string {
		$prefix = static function ( array $found ) use ( $literal ): string {
			[ $name, $offset ] = $found[0];

			// The prefix is escaped as the name is. A lone word such as 'Twig' has no separator, and is prose.
			return preg_match( '/\G\w+(\\\\+)/', $literal, $separator, 0, $offset )
				? str_replace( '\\', $separator[1], self::NAMESPACE_PREFIX ) . $name
				: $name;
		};

		return (string) preg_replace_callback( $this->name_in_string, $prefix, $literal, flags: PREG_OFFSET_CAPTURE );
	}

	private function is_library_name( string $name ): bool {
		return (bool) array_filter( $this->namespaces, static fn( string $known ): bool => str_starts_with( "$name\\", "$known\\" ) );
	}

	private function is_library_function( string $name ): bool {
		return in_array( $name, $this->functions, true );
	}
}
