<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options\Populate;

use WP_Post;

/**
 * Options from `get_posts()`.
 *
 * @internal
 * @extends QuerySource<WP_Post>
 */
final class PostSource extends QuerySource {
	protected function query( Placeholders $placeholders ): ?array {
		$query = $this->arguments()->filled( $placeholders );
		if ( ! $this->arguments()->is_dynamic( 'post_type' ) ) {
			return $query;
		}

		$written = (array) $this->arguments()->written['post_type'];
		$asked   = in_array( 'any', $query['post_type'], true ) ? get_post_types( array( 'exclude_from_search' => false ) ) : array_filter( $query['post_type'], 'is_string' );
		$types   = array_values( array_filter( $asked, static fn( string $type ): bool => in_array( $type, $written, true ) || Access::is_open_type( $type ) ) );

		// `get_posts()` knows the status of attachments only if the type is a text.
		return array() === $types ? null : array( 'post_type' => 1 === count( $types ) ? $types[0] : $types ) + $query;
	}

	protected function for_listing( array $query, string $search ): array {
		if ( '' !== $search ) {
			$query = array(
				's'              => $search,
				'posts_per_page' => self::SEARCH_RESULTS, // phpcs:ignore WordPress.WP.PostsPerPage -- The sniff cannot read the constant, which is small.
			) + array_diff_key( $query, array_flip( array( 'offset', 'paged', 'nopaging' ) ) );
		}

		// Searching the content would tell what a post behind a password says.
		return '' !== $search || $this->arguments()->is_dynamic( 's' ) ? $query + array( 'search_columns' => array( 'post_title' ) ) : $query;
	}

	protected function narrowed( array $query, array $ids ): ?array {
		$ids = self::permitted( $ids, self::either( $query, 'include', 'post__in' ), self::either( $query, 'exclude', 'post__not_in' ) );

		return array() === $ids ? null : array( 'include' => $ids ) + $this->for_listing( $query, '' );
	}

	protected function run( array $query ): array {
		$query += array(
			'update_post_meta_cache' => null !== $this->member_name( 'label' ),
			'update_post_term_cache' => false,
		);

		return array_column( array_filter( get_posts( $query ), 'is_object' ), null, 'ID' );
	}

	protected function load( array $ids ): array {
		_prime_post_caches( $ids, false, false );

		return array_column( array_filter( array_map( 'get_post', $ids ) ), null, 'ID' );
	}

	protected function only_names_kind( array $query ): bool {
		return array() === array_diff( array_keys( $query ), self::PRESENTATION, array( 'post_type', 'post_status' ) )
			&& 'publish' === ( $query['post_status'] ?? 'publish' )
			&& ! in_array( $query['post_type'] ?? 'post', array( 'any', '', array() ), true );
	}

	protected function is_of_kind( object $record, array $query ): bool {
		$type = $query['post_type'] ?? 'post';

		return in_array( $record->post_type, (array) $type, true ) && ( $query['post_status'] ?? ( 'attachment' === $type ? 'inherit' : 'publish' ) ) === $record->post_status;
	}

	protected function is_open( object $record ): bool {
		return Access::is_open_type( $record->post_type ) || in_array( $record->post_type, (array) ( $this->arguments()->written['post_type'] ?? array() ), true );
	}

	protected function visible( array $records ): array {
		return array_filter( $records, Access::may_see( ... ) );
	}

	protected function option( object $record ): array {
		$is_locked = post_password_required( $record ) && ! current_user_can( 'edit_post', $record->ID );

		return $this->option_of( $record->ID, $record, $is_locked ? null : $this->member_name( 'label' ), $record->post_title );
	}

	/** @param array<mixed> $query */
	private static function either( array $query, string $key, string $other_key ): mixed {
		return empty( $query[ $key ] ) ? $query[ $other_key ] ?? null : $query[ $key ];
	}
}
