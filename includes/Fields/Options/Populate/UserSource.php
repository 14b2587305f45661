<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options\Populate;

use WP_User;

/**
 * Options from `get_users()`.
 *
 * @internal
 * @extends QuerySource<WP_User>
 */
final class UserSource extends QuerySource {
	private const PUBLIC_MEMBERS = array( 'ID', 'display_name', 'user_nicename', 'user_url', 'description' );
	private const SECRET_MEMBERS = array( 'user_pass', 'user_activation_key' );
	private const PUBLIC_COLUMNS = array( 'search_columns' => array( 'display_name', 'user_nicename' ) );

	protected function query( Placeholders $placeholders ): array {
		$query = $this->arguments()->filled( $placeholders );

		return $this->arguments()->is_dynamic( 'search' ) ? $query + self::PUBLIC_COLUMNS : $query;
	}

	protected function for_listing( array $query, string $search ): array {
		if ( '' === $search ) {
			return $this->is_searched() ? $query + array( 'number' => self::SEARCH_RESULTS ) : $query;
		}

		$columns = current_user_can( 'list_users' ) ? array() : self::PUBLIC_COLUMNS;

		return $columns + array(
			'search' => "*$search*",
			'number' => self::SEARCH_RESULTS,
			'offset' => 0,
			'paged'  => 1,
		) + $query;
	}

	protected function narrowed( array $query, array $ids ): ?array {
		$ids = self::permitted( $ids, $query['include'] ?? null, $query['exclude'] ?? null );

		return array() === $ids ? null : array( 'include' => $ids ) + $query;
	}

	protected function run( array $query ): array {
		return array_column( get_users( $query ), null, 'ID' );
	}

	protected function load( array $ids ): array {
		return array_column( array_filter( array_map( 'get_userdata', $ids ) ), null, 'ID' );
	}

	protected function only_names_kind( array $query ): bool {
		return array() === array_diff( array_keys( $query ), self::PRESENTATION );
	}

	protected function is_of_kind( object $record, array $query ): bool {
		return $this->is_open( $record );
	}

	protected function is_open( object $record ): bool {
		return ! is_multisite() || is_user_member_of_blog( $record->ID );
	}

	protected function option( object $record ): array {
		$member = $this->member_name( 'label' );

		return $this->option_of( $record->ID, $record, in_array( $member, self::SECRET_MEMBERS, true ) ? null : $member, $record->display_name );
	}

	/** As in WordPress's own REST API, someone who cannot list users sees the site's authors, by their public details. */
	protected function for_author( array $records ): array {
		if ( current_user_can( 'list_users' ) ) {
			return parent::for_author( $records );
		}

		$member = in_array( $this->member_name( 'label' ), self::PUBLIC_MEMBERS, true ) ? $this->member_name( 'label' ) : null;
		$others = array_filter( $records, static fn( WP_User $user ): bool => get_current_user_id() !== $user->ID && ! $user->has_cap( 'edit_posts' ) );
		$hidden = array_diff_key( $others, array_flip( self::with_published_posts( array_keys( $others ) ) ) );

		return array_map( fn( WP_User $user ): array => $this->option_of( $user->ID, $user, $member, $user->display_name ), array_values( array_diff_key( $records, $hidden ) ) );
	}

	/**
	 * @param list<int> $ids
	 * @return array<int|string>
	 */
	private static function with_published_posts( array $ids ): array {
		$query = array(
			'include'             => $ids,
			'has_published_posts' => true,
			'fields'              => 'ID',
		);

		return array() === $ids ? array() : get_users( $query );
	}
}
