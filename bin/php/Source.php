<?php

declare(strict_types=1);

namespace Blockstudio\Tooling;

use PhpParser\Error;
use PhpParser\Node;
use PhpParser\Node\Stmt;
use PhpParser\NodeFinder;
use PhpParser\NodeTraverser;
use PhpParser\NodeVisitor\NameResolver;
use PhpParser\NodeVisitor\ParentConnectingVisitor;
use PhpParser\ParserFactory;
use RuntimeException;

/**
 * A parsed PHP file, and the names that it declares.
 *
 * @internal
 */
final class Source {
	/** @var Stmt[] */
	private readonly array $statements;

	public function __construct( public readonly string $code ) {
		$traverser = new NodeTraverser( new NameResolver( null, array( 'replaceNodes' => false ) ), new ParentConnectingVisitor() );

		$this->statements = $traverser->traverse( ( new ParserFactory() )->createForNewestSupportedVersion()->parse( $code ) ?? array() );
	}

	public static function read( string $file ): self {
		try {
			return new self( (string) file_get_contents( $file ) );
		} catch ( Error $error ) {
			throw new RuntimeException( "$file: {$error->getMessage()}", 0, $error );
		}
	}

	/**
	 * @template T of Node
	 * @param class-string<T> $kind
	 * @return T[]
	 */
	public function find( string $kind ): array {
		return ( new NodeFinder() )->findInstanceOf( $this->statements, $kind );
	}

	public function text_of( Node $node ): string {
		return substr( $this->code, $node->getStartFilePos(), $node->getEndFilePos() - $node->getStartFilePos() + 1 );
	}

	/** @return list<string> */
	public function namespaces(): array {
		return array_values( array_filter( array_map( static fn( Stmt\Namespace_ $node ): string => (string) $node->name, $this->find( Stmt\Namespace_::class ) ) ) );
	}

	/** @return list<string> Classes, interfaces, traits and enums, by their full names. */
	public function classes(): array {
		return array_values( array_map( 'strval', array_filter( array_column( $this->find( Stmt\ClassLike::class ), 'namespacedName' ) ) ) );
	}

	/** @return list<string> The global functions that it declares without first checking for another copy, as a polyfill would. */
	public function unguarded_functions(): array {
		$is_unguarded = static function ( Stmt\Function_ $node ): bool {
			$scope = $node->getAttribute( 'parent' );

			return null === $scope || ( $scope instanceof Stmt\Namespace_ && null === $scope->name );
		};

		return array_values( array_map( 'strval', array_column( array_filter( $this->find( Stmt\Function_::class ), $is_unguarded ), 'name' ) ) );
	}
}
