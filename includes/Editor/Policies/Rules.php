<?php

declare(strict_types=1);

namespace Blockstudio\Editor\Policies;

use Blockstudio\Project\Settings\Type;

/**
 * A group of the settings `allow`, `deny`, `rename` and `order`. Deny beats allow, and an empty list changes nothing.
 *
 * @internal
 */
final class Rules {
	/** @var array<string> */
	private readonly array $allow;

	/** @var array<string> */
	private readonly array $deny;

	/** @var array<string> */
	private readonly array $order;

	/** @var array<string> */
	private readonly array $rename;

	/** @param array<mixed> $group After filters, which may have given anything. */
	public function __construct( array $group ) {
		$this->allow  = Type::Texts->convert( $group['allow'] ?? null ) ?? array();
		$this->deny   = Type::Texts->convert( $group['deny'] ?? null ) ?? array();
		$this->order  = Type::Texts->convert( $group['order'] ?? null ) ?? array();
		$this->rename = Type::TextByName->convert( $group['rename'] ?? null ) ?? array();
	}

	public function restricts(): bool {
		return $this->allow || $this->deny;
	}

	public function permits( int|string $name ): bool {
		return ( ! $this->allow || self::matches( $this->allow, (string) $name ) ) && ! self::matches( $this->deny, (string) $name );
	}

	/**
	 * Drops, renames and orders categories.
	 *
	 * @param array<mixed> $categories
	 * @return list<array<mixed>>
	 */
	public function arrange( array $categories, string $slug_key, string $title_key ): array {
		$by_slug = array();
		foreach ( array_filter( $categories, 'is_array' ) as $category ) {
			$slug = (string) ( $category[ $slug_key ] ?? '' );
			if ( isset( $this->rename[ $slug ] ) ) {
				$category[ $title_key ] = $this->rename[ $slug ];
			}
			if ( $this->permits( $slug ) ) {
				$by_slug[ $slug ][] = $category;
			}
		}

		return array_merge( ...array_values( array_replace( array_fill_keys( $this->order, array() ), $by_slug ) ) );
	}

	/** @param array<string> $patterns Names in which `*` stands for any text. */
	private static function matches( array $patterns, string $name ): bool {
		foreach ( $patterns as $pattern ) {
			if ( preg_match( '~^' . str_replace( '\*', '.*', preg_quote( $pattern, '~' ) ) . '$~D', $name ) ) {
				return true;
			}
		}

		return false;
	}
}
