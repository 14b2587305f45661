<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options\Populate;

use Closure;

/**
 * Keeps what populating computed until the request ends, a post, term or user changes, or the current user does.
 * Fields of different blocks share it.
 *
 * @internal
 */
final class RequestMemo {
	private const GROUP = 'blockstudio_options';

	/**
	 * @template T
	 * @param array<mixed> $question Everything else that the answer depends on.
	 * @param Closure(): T $compute
	 * @return T
	 */
	public static function remember( array $question, Closure $compute ): mixed {
		wp_cache_add_non_persistent_groups( self::GROUP );

		$state  = array( get_current_user_id(), get_locale(), ...array_map( 'wp_cache_get_last_changed', array( 'posts', 'terms', 'users' ) ) );
		$key    = md5( (string) wp_json_encode( array( $question, $state ), JSON_PARTIAL_OUTPUT_ON_ERROR ) );
		$answer = wp_cache_get( $key, self::GROUP );

		if ( ! is_array( $answer ) ) {
			$answer = array( $compute() );
			wp_cache_set( $key, $answer, self::GROUP );
		}

		return $answer[0];
	}
}
