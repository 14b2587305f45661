<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

use Blockstudio\Fields\Checks\Checker;

/**
 * The way into the field model. A list of fields passes through three forms:
 *
 * 1. *written*, as in a user's file, which may hold anything: `merge()` and `check()` work on it;
 * 2. *declared*, after the site's filters;
 * 3. *normalized*, a FieldSet, the only form that rendering and the editor see.
 *
 * @internal
 */
final class Fields {
	private ?FieldTypes $types = null;

	public function types(): FieldTypes {
		return $this->types ??= new FieldTypes();
	}

	/**
	 * Lays an override's fields over the original's.
	 *
	 * @param array<mixed> $original
	 * @param array<mixed> $override
	 * @return list<mixed>
	 */
	public function merge( array $original, array $override ): array {
		return OverrideMerger::merge( $original, $override );
	}

	/**
	 * @param array<mixed> $written
	 * @param array<mixed> $block_json
	 * @return list<array<mixed>>
	 */
	public function declare_fields( array $written, array $block_json ): array {
		return has_filter( 'blockstudio/blocks/attributes' )
			? ( new DefinitionFilter( $block_json ) )->apply( $written )
			: array_values( array_filter( $written, 'is_array' ) );
	}

	/**
	 * @param array<mixed> $declared
	 * @param list<string> $reserved_ids Top-level fields with these ids are skipped.
	 */
	public function normalize( array $declared, array $reserved_ids ): FieldSet {
		return new FieldSet( ( new Normalizer( $this->types(), $reserved_ids ) )->fields( $declared ) );
	}

	/**
	 * @param array<mixed> $written
	 * @param list<string> $reserved_ids
	 * @return list<Finding>
	 */
	public function check( array $written, array $reserved_ids ): array {
		return ( new Checker( $this->types() ) )->check( $written, $reserved_ids );
	}
}
