<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options\Populate;

use WP_Term;

/**
 * Options from `get_terms()`.
 *
 * @internal
 * @extends QuerySource<WP_Term>
 */
final class TermSource extends QuerySource {
	protected function query( Placeholders $placeholders ): ?array {
		$query      = $this->arguments()->filled( $placeholders ) + array( 'hide_empty' => false );
		$taxonomies = empty( $query['taxonomy'] ) ? array() : array_filter( (array) $query['taxonomy'], 'is_string' );

		if ( $this->arguments()->is_dynamic( 'taxonomy' ) ) {
			$taxonomies = array_filter( wp_parse_list( implode( ',', $taxonomies ) ), $this->may_ask_for( ... ) );
		} elseif ( array() === $taxonomies ) {
			$taxonomies = get_taxonomies( array( 'public' => true ) );
		}

		$taxonomies = array_values( array_filter( $taxonomies, 'taxonomy_exists' ) );

		return array() === $taxonomies ? null : array( 'taxonomy' => $taxonomies ) + $query;
	}

	protected function for_listing( array $query, string $search ): array {
		if ( '' === $search ) {
			return $this->is_searched() ? $query + array( 'number' => self::SEARCH_RESULTS ) : $query;
		}

		return array(
			'search' => $search,
			'number' => self::SEARCH_RESULTS,
			'offset' => 0,
		) + $query;
	}

	protected function narrowed( array $query, array $ids ): ?array {
		// These need the whole tree, or are switched off by `include`.
		if ( ! empty( $query['child_of'] ) || ! empty( $query['exclude_tree'] ) || ! empty( $query['childless'] ) ) {
			return $query;
		}

		$ids = self::permitted( $ids, $query['include'] ?? null, $query['exclude'] ?? null );

		return array() === $ids ? null : array( 'include' => $ids ) + $query;
	}

	protected function run( array $query ): array {
		$terms = get_terms( array( 'count' => false ) + $query + array( 'update_term_meta_cache' => false ) );

		return is_array( $terms ) ? array_column( array_filter( $terms, 'is_object' ), null, 'term_id' ) : array();
	}

	protected function load( array $ids ): array {
		_prime_term_caches( $ids, false );

		return array_column( array_filter( array_map( 'get_term', $ids ), static fn( mixed $term ): bool => $term instanceof WP_Term ), null, 'term_id' );
	}

	protected function only_names_kind( array $query ): bool {
		return empty( $query['hide_empty'] ) && array() === array_diff( array_keys( $query ), self::PRESENTATION, array( 'taxonomy', 'hide_empty' ) );
	}

	protected function is_of_kind( object $record, array $query ): bool {
		return in_array( $record->taxonomy, $query['taxonomy'], true );
	}

	protected function is_open( object $record ): bool {
		return $this->may_ask_for( $record->taxonomy );
	}

	protected function option( object $record ): array {
		return $this->option_of( $record->term_id, $record, $this->member_name( 'label' ), $record->name );
	}

	private function may_ask_for( string $name ): bool {
		return Access::is_open_taxonomy( $name ) || in_array( $name, (array) ( $this->arguments()->written['taxonomy'] ?? array() ), true );
	}
}
