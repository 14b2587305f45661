<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Js;

use Peast\Syntax\Node;
use Peast\Syntax\Utils;

/**
 * Finds the references in a syntax tree.
 *
 * @internal
 */
final class ReferenceFinder {
	/** @return list<Reference> In source order. */
	public static function in( Node\Node $program ): array {
		$references = array();
		$pending    = array( $program );

		while ( $pending ) {
			$node         = array_pop( $pending );
			$references[] = self::at( $node );
			array_push( $pending, ...array_filter( Utils::getExpandedNodeProperties( $node ) ) );
		}

		$references = array_filter( $references );
		usort( $references, static fn( Reference $a, Reference $b ): int => $a->start <=> $b->start );

		return $references;
	}

	private static function at( Node\Node $node ): ?Reference {
		if ( $node instanceof Node\ImportExpression ) {
			return self::dynamic( $node );
		}
		if ( $node instanceof Node\ImportDeclaration || $node instanceof Node\ExportAllDeclaration || $node instanceof Node\ExportNamedDeclaration ) {
			return self::declared( $node );
		}

		return self::is_own_url( $node ) ? self::covering( $node, ReferenceKind::OwnUrl, '' ) : null;
	}

	private static function declared( Node\ImportDeclaration|Node\ExportAllDeclaration|Node\ExportNamedDeclaration $node ): ?Reference {
		$source    = $node->getSource();
		$specifier = self::constant( $source );

		return match ( true ) {
			null === $specifier           => null,
			(bool) $node->getAttributes() => self::covering( $source, ReferenceKind::Data, $specifier ),
			$node instanceof Node\ImportDeclaration && ! $node->getSpecifiers() => self::covering( $node, ReferenceKind::SideEffect, $specifier ),
			default                       => self::covering( $source, ReferenceKind::Bindings, $specifier ),
		};
	}

	private static function dynamic( Node\ImportExpression $node ): Reference {
		$source    = $node->getSource();
		$specifier = self::constant( $source );
		if ( null !== $specifier ) {
			return self::covering( $source, $node->getOptions() instanceof Node\Node ? ReferenceKind::Data : ReferenceKind::Dynamic, $specifier );
		}

		$start = $node->getLocation()->getStart();

		return new Reference( ReferenceKind::Computed, '', $start->getIndex(), $start->getIndex() + strlen( 'import' ), $start->getLine() );
	}

	private static function constant( ?object $node ): ?string {
		if ( $node instanceof Node\TemplateLiteral && ! $node->getExpressions() ) {
			return $node->getQuasis()[0]->getValue();
		}

		return $node instanceof Node\StringLiteral ? (string) $node->getValue() : null;
	}

	private static function is_own_url( Node\Node $node ): bool {
		if ( ! $node instanceof Node\MemberExpression || $node->getComputed() ) {
			return false;
		}

		$owner    = $node->getObject();
		$property = $node->getProperty();

		return $owner instanceof Node\MetaProperty && 'import' === $owner->getMeta() && $property instanceof Node\Identifier && 'url' === $property->getName();
	}

	private static function covering( mixed $node, ReferenceKind $kind, string $specifier ): Reference {
		$location = $node->getLocation();

		return new Reference( $kind, $specifier, $location->getStart()->getIndex(), $location->getEnd()->getIndex(), $location->getStart()->getLine() );
	}
}
