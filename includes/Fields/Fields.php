<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

use Blockstudio\Fields\Checks\Checker;
use Blockstudio\Fields\Reuse\Expander;
use Blockstudio\Fields\Reuse\Sources;
use Closure;

/**
 * The way into the field model. A list of fields passes through three forms:
 *
 * 1. *written*, as in a user's file, which may hold anything: `merge()` and `check()` work on it;
 * 2. *declared*, with reusable fields and block fields expanded, and after the site's filters;
 * 3. *normalized*, a FieldSet, the only form that rendering and the editor see.
 *
 * @internal
 */
final class Fields {
	private ?FieldTypes $types = null;

	private ?Sources $sources = null;

	/** @param (Closure(): Sources)|null $make_sources Deferred, since most blocks refer to no other fields. */
	public function __construct( private readonly ?Closure $make_sources = null ) {}

	public function sources(): Sources {
		return $this->sources ??= null === $this->make_sources ? new Sources() : ( $this->make_sources )();
	}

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
		if ( self::may_refer( $written ) ) {
			$written = ( new Expander( $this->sources(), (string) ( $block_json['name'] ?? '' ) ) )->fields( $written );
		}

		return has_filter( 'blockstudio/blocks/attributes' )
			? ( new DefinitionFilter( $block_json ) )->apply( $written )
			: array_values( array_filter( $written, 'is_array' ) );
	}

	/**
	 * @param array<mixed> $declared
	 * @param list<string> $reserved_ids Top-level fields with these ids are skipped.
	 */
	public function normalize( array $declared, array $reserved_ids ): FieldSet {
		return new FieldSet( ( new Normalizer( $this->types(), $reserved_ids, $this->sources( ... ) ) )->fields( $declared ) );
	}

	/**
	 * @param array<mixed> $written
	 * @param list<string> $reserved_ids
	 * @param string       $owner        The block's name, or `custom/NAME`.
	 * @return list<Finding>
	 */
	public function check( array $written, array $reserved_ids, string $owner = '' ): array {
		return ( new Checker( $this->types(), new Expander( $this->sources(), $owner ) ) )->check( $written, $reserved_ids );
	}

	/**
	 * A quick look that loads no class.
	 *
	 * @param array<mixed> $items Definitions, or tabs.
	 */
	private static function may_refer( array $items ): bool {
		foreach ( array_filter( $items, 'is_array' ) as $item ) {
			$type = $item['type'] ?? null;
			if (
				'block' === $type
				|| ( is_string( $type ) && str_starts_with( $type, 'custom/' ) )
				|| ( is_array( $item['attributes'] ?? null ) && self::may_refer( $item['attributes'] ) )
				|| ( is_array( $item['tabs'] ?? null ) && self::may_refer( $item['tabs'] ) )
			) {
				return true;
			}
		}

		return false;
	}
}
