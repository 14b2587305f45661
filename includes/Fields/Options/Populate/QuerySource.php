<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options\Populate;

use Blockstudio\Fields\EditorKeys;
use Blockstudio\Fields\Options\OptionList;

/**
 * Options from a query for posts, terms or users.
 *
 * A saved id is never looked for in the offered options, which the query's limit cuts. Where the query only names a
 * type, the record is read by its id. Otherwise the query runs without its limit, narrowed to the saved ids.
 *
 * @internal
 * @template Record of object
 * @phpstan-import-type Option from OptionList
 */
abstract class QuerySource extends Source {
	protected const SEARCH_RESULTS = 20;

	/** The arguments that do not decide whether a record fits. */
	protected const PRESENTATION = array( 'orderby', 'order', 'number', 'numberposts', 'posts_per_page', 'nopaging', 'offset', 'paged', 'fields' );

	private ?QueryArguments $arguments = null;

	public function is_searched(): bool {
		return ! empty( $this->populate['fetch'] );
	}

	public function find( array $values, Placeholders $placeholders, bool $in_order ): array {
		return array_map( $this->option( ... ), array_values( $this->saved_records( self::ids( $values ), $placeholders, $in_order ) ) );
	}

	public function offered( Placeholders $placeholders, string $search ): array {
		$query   = $this->query( $placeholders );
		$search  = $this->is_searched() ? $search : '';
		$records = null === $query ? array() : $this->run_once( $this->for_listing( $query, $search ) );

		return $this->for_author( '' === $search ? $records + $this->load( self::ids( $this->presets ) ) : $records );
	}

	public function offered_for( array $values, Placeholders $placeholders ): array {
		return $this->for_author( $this->saved_records( self::ids( $values ), $placeholders, false ) );
	}

	/** @return array<mixed>|null The arguments to run. Null if placeholders left nothing that may be asked for. */
	abstract protected function query( Placeholders $placeholders ): ?array;

	/**
	 * @param array<mixed> $query
	 * @return array<mixed>
	 */
	abstract protected function for_listing( array $query, string $search ): array;

	/**
	 * @param array<mixed>        $query
	 * @param non-empty-list<int> $ids
	 * @return array<mixed>|null A query that finds at least those of the ids that fit. Null if none can.
	 */
	abstract protected function narrowed( array $query, array $ids ): ?array;

	/**
	 * @param array<mixed> $query
	 * @return array<int, Record> By id.
	 */
	abstract protected function run( array $query ): array;

	/**
	 * @param list<int> $ids
	 * @return array<int, Record> By id, from WordPress's cache where it has them.
	 */
	abstract protected function load( array $ids ): array;

	/**
	 * Whether `is_of_kind()` alone tells what the query would.
	 *
	 * @param array<mixed> $query
	 */
	abstract protected function only_names_kind( array $query ): bool;

	/**
	 * @param Record       $record
	 * @param array<mixed> $query
	 */
	abstract protected function is_of_kind( object $record, array $query ): bool;

	/**
	 * Whether a searched field takes the record although the query does not find it.
	 *
	 * @param Record $record
	 */
	abstract protected function is_open( object $record ): bool;

	/**
	 * @param Record $record
	 * @return Option With the record under `record`, unless templates get ids.
	 */
	abstract protected function option( object $record ): array;

	/**
	 * @param array<int, Record> $records
	 * @return array<int, Record> Those that may reach a template for the current user.
	 */
	protected function visible( array $records ): array {
		return $records;
	}

	/**
	 * @param array<int, Record> $records
	 * @return list<Option> Those that the current user may see in a control.
	 */
	protected function for_author( array $records ): array {
		return array_map( $this->option( ... ), array_values( $this->visible( $records ) ) );
	}

	protected function arguments(): QueryArguments {
		return $this->arguments ??= new QueryArguments( $this->populate['arguments'] ?? null );
	}

	/** @return Option */
	protected function option_of( int $id, object $record, ?string $label_member, string $usual_label ): array {
		$option = array(
			'value' => $id,
			'label' => ( null === $label_member ? null : EditorKeys::text( $record->$label_member ?? null ) ) ?? $usual_label,
		);

		// A copy, since a template may change its object.
		return 'id' === $this->member_name( 'value' ) ? $option : $option + array( 'record' => clone $record );
	}

	/**
	 * The ids that an include list lets through, in its order; or else those that an exclude list does.
	 *
	 * @param list<int> $ids
	 * @return list<int>
	 */
	protected static function permitted( array $ids, mixed $included, mixed $excluded ): array {
		$list = static fn( mixed $written ): array => wp_parse_id_list( is_array( $written ) ? $written : EditorKeys::text( $written ) ?? '' );

		return array_values( empty( $included ) ? array_diff( $ids, $list( $excluded ) ) : array_intersect( $list( $included ), $ids ) );
	}

	/**
	 * @param list<int> $ids
	 * @return array<int, Record>
	 */
	private function saved_records( array $ids, Placeholders $placeholders, bool $in_order ): array {
		$query   = array() === $ids ? null : $this->query( $placeholders );
		$presets = array_flip( self::ids( $this->presets ) );
		$records = $this->visible( $this->load( $ids ) );
		$certain = array_filter( $records, fn( object $record, int $id ): bool => isset( $presets[ $id ] ) || ( $this->is_searched() && $this->is_open( $record ) ), ARRAY_FILTER_USE_BOTH );

		if ( null === $query ) {
			return $certain;
		}
		if ( $in_order && count( $records ) > 1 ) {
			return $this->matching( $records, $query ) + $certain;
		}

		$others = array_diff_key( $records, $certain );

		return $certain + ( $this->only_names_kind( $query )
			? array_filter( $others, fn( object $record ): bool => $this->is_of_kind( $record, $query ) )
			: $this->matching( $others, $query ) );
	}

	/**
	 * @param array<int, Record> $records
	 * @param array<mixed>       $query
	 * @return array<int, Record> In the query's order.
	 */
	private function matching( array $records, array $query ): array {
		$ids = array_keys( $records );
		sort( $ids );
		$query = array() === $ids ? null : $this->narrowed( array_diff_key( $query, array_flip( array_diff( self::PRESENTATION, array( 'orderby', 'order' ) ) ) ), $ids );

		return null === $query ? array() : array_intersect_key( $this->run_once( $query ), $records );
	}

	/**
	 * @param array<mixed> $query
	 * @return array<int, Record>
	 */
	private function run_once( array $query ): array {
		return RequestMemo::remember( array( static::class, $query ), fn(): array => $this->run( array( 'fields' => 'all' ) + $query ) );
	}

	/**
	 * @param list<string|int|float|true> $values
	 * @return list<int>
	 */
	private static function ids( array $values ): array {
		$ids = array_filter( $values, static fn( mixed $value ): bool => true !== $value && (string) (int) $value === (string) $value && $value > 0 );

		return array_values( array_unique( array_map( 'intval', $ids ) ) );
	}
}
