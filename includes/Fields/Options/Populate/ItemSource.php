<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options\Populate;

use Blockstudio\Fields\Options\OptionList;
use Closure;
use WP_Post;
use WP_User;

/**
 * Options made from the items that the site's own code returns: scalars, arrays or objects.
 *
 * @internal
 * @phpstan-import-type Option from OptionList
 */
abstract class ItemSource extends Source {
	private const KEPT_MEMBERS = array( 'name', 'slug', 'disabled', 'innerBlocks' );

	public function find( array $values, Placeholders $placeholders, bool $in_order ): array {
		$options = $this->options( $placeholders );
		$found   = $options->chosen( $values );

		return $in_order ? $options->in_order( $found ) : $found;
	}

	public function offered( Placeholders $placeholders, string $search ): array {
		return $this->options( $placeholders )->all();
	}

	abstract protected function options( Placeholders $placeholders ): OptionList;

	/**
	 * @param array<mixed>     $question What the items depend on.
	 * @param Closure(): mixed $produce
	 */
	protected function read_once( array $question, Closure $produce ): OptionList {
		// Two fields may read the same items by different members.
		return RequestMemo::remember(
			array( $question, $this->member_name( 'value' ), $this->member_name( 'label' ) ),
			fn(): OptionList => new OptionList( array_map( $this->option( ... ), RequestMemo::remember( $question, static fn(): array => self::items( $produce() ) ) ) )
		);
	}

	/** @return list<mixed> */
	private static function items( mixed $result ): array {
		$items = is_iterable( $result ) ? iterator_to_array( $result, false ) : array();

		return array_values( array_filter( $items, static fn( mixed $item ): bool => ! $item instanceof WP_Post || Access::may_see( $item ) ) );
	}

	private function option( mixed $item ): mixed {
		if ( ! is_array( $item ) && ! is_object( $item ) ) {
			return $item;
		}

		$members = is_array( $item ) ? $item : get_object_vars( $item instanceof WP_User ? $item->data : $item );
		$plain   = $members['value'] ?? current( $members );
		$value   = self::member( $item, $this->member_name( 'value' ) ) ?? $plain;
		$option  = array(
			'value' => $value,
			'label' => self::member( $item, $this->member_name( 'label' ) ) ?? $members['label'] ?? null,
		) + array_intersect_key( $members, array_flip( self::KEPT_MEMBERS ) );

		// Blockstudio 7.3 saved every item but the first under this value, whatever `returnFormat` said.
		return $plain !== $value && ( is_string( $plain ) || is_int( $plain ) ) ? $option + array( 'formerValue' => $plain ) : $option;
	}

	/** @param array<mixed>|object $item */
	private static function member( array|object $item, ?string $name ): mixed {
		if ( null === $name ) {
			return null;
		}

		return is_array( $item ) ? $item[ $name ] ?? null : $item->$name ?? null;
	}
}
