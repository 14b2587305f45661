<?php

declare(strict_types=1);

namespace Blockstudio\Analysis;

use Blockstudio\Fields\Fields;
use Blockstudio\Fields\Finding;

/**
 * Checks one block's fields, file by file.
 *
 * An override's fields are incomplete by design. So they are checked as merged with the layers
 * below, and the override is blamed only for what is new.
 *
 * @internal
 */
final class FieldCheck {
	private const LIST_POINTER = '/blockstudio/attributes';

	/** @var array<mixed>|null */
	private ?array $merged = null;

	/** @var list<Finding> */
	private array $known = array();

	/** @param list<string> $reserved_ids */
	public function __construct( private readonly Fields $fields, private readonly array $reserved_ids ) {}

	/**
	 * @param array<mixed> $json The original's `block.json` first, then each override's.
	 * @return list<Finding> With pointers into that file.
	 */
	public function add_layer( array $json ): array {
		$written      = $json['blockstudio']['attributes'] ?? null;
		$written      = is_array( $written ) && array_is_list( $written ) ? $written : array();
		$is_original  = null === $this->merged;
		$this->merged = null === $this->merged ? $written : $this->fields->merge( $this->merged, $written );

		$earlier     = array_map( self::identity( ... ), $this->known );
		$this->known = $this->fields->check( $this->merged, $this->reserved_ids, (string) ( $json['name'] ?? '' ) );

		$findings = array();
		foreach ( $this->known as $finding ) {
			if ( ! in_array( self::identity( $finding ), $earlier, true ) ) {
				$pointer    = $is_original ? $finding->pointer : self::pointer_in( $written, $this->merged, $finding->pointer );
				$findings[] = new Finding( $finding->code, $finding->message, $finding->fix, self::LIST_POINTER . $pointer, $finding->severity );
			}
		}

		return $findings;
	}

	private static function identity( Finding $finding ): string {
		return "{$finding->code}:{$finding->pointer}:{$finding->message}";
	}

	/** Follows a pointer into the merged list through the override's own, where fields have other positions. */
	private static function pointer_in( mixed $written, mixed $merged, string $pointer ): string {
		$found = '';

		foreach ( array_slice( explode( '/', $pointer ), 1 ) as $key ) {
			if ( ! is_array( $written ) || ! is_array( $merged ) ) {
				break;
			}

			$merged  = $merged[ $key ] ?? null;
			$own_key = array_is_list( $written ) ? self::position( $written, $merged ) ?? $key : $key;
			$written = $written[ $own_key ] ?? null;
			$found  .= "/$own_key";
		}

		return $found;
	}

	/** @param list<mixed> $written */
	private static function position( array $written, mixed $merged_item ): ?int {
		foreach ( $written as $position => $item ) {
			$name = is_array( $item ) && isset( $item['key'] ) ? 'key' : 'id';
			if ( $item === $merged_item || ( isset( $item[ $name ], $merged_item[ $name ] ) && $item[ $name ] === $merged_item[ $name ] ) ) {
				return $position;
			}
		}

		return null;
	}
}
