<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Reuse;

use Blockstudio\Fields\EditorKeys;

/**
 * A `custom/NAME` or `block` entry, which stands for other fields.
 *
 * @internal
 */
final class Reference {
	public const CUSTOM = 'custom/';

	public const KEYS = array(
		'idStructure' => 'text',
		'overrides'   => 'object',
	);

	/** @param array<mixed> $written */
	private function __construct( public readonly array $written, public readonly bool $is_block, public readonly string $name ) {}

	/** Null for anything else, and for a block field that is expanded already. */
	public static function of( mixed $written ): ?self {
		$type = is_array( $written ) ? $written['type'] ?? null : null;

		if ( is_string( $type ) && str_starts_with( $type, self::CUSTOM ) ) {
			return new self( $written, false, substr( $type, strlen( self::CUSTOM ) ) );
		}

		return 'block' === $type && null === Link::of( $written ) ? new self( $written, true, EditorKeys::text( $written['block'] ?? null ) ?? '' ) : null;
	}

	/** The name of what it stands for, unique among reusable fields and blocks. */
	public function label(): string {
		return $this->is_block ? $this->name : self::CUSTOM . $this->name;
	}

	/** The key that holds the name. */
	public function name_pointer(): string {
		return $this->is_block ? '/block' : '/type';
	}

	public function pattern(): string {
		$pattern = $this->written['idStructure'] ?? null;

		return is_string( $pattern ) && '' !== $pattern ? $pattern : '{id}';
	}

	/** @return array<array<mixed>> By original id. */
	public function overrides(): array {
		return is_array( $this->written['overrides'] ?? null ) ? array_filter( $this->written['overrides'], 'is_array' ) : array();
	}
}
