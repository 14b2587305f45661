<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Options\Populate;

/**
 * The arguments that decide what may be seen, or that would let someone probe hidden data. No placeholder fills them.
 *
 * @internal
 */
final class PrivilegedArguments {
	private const KEYS = array(
		'post_status',
		'status',
		'perm',
		'has_password',
		'post_password',
		'meta_key',
		'meta_compare',
		'meta_compare_key',
		'meta_type_key',
		'key',
		'compare',
		'compare_key',
		'type_key',
		'fields',
		'search_columns',
		'suppress_filters',
		'blog_id',
		'role',
		'role__in',
		'role__not_in',
		'capability',
		'capability__in',
		'capability__not_in',
		'login',
		'login__in',
		'login__not_in',
	);

	/**
	 * @param array<mixed> $arguments
	 * @return array<mixed> The arguments in which a placeholder stands under a privileged key, at any depth.
	 */
	public static function with_placeholders( array $arguments ): array {
		return array_filter( $arguments, self::is_refused( ... ), ARRAY_FILTER_USE_BOTH );
	}

	/**
	 * Whole arguments go: a meta clause that lost only its key would match every key.
	 *
	 * @param array<mixed> $arguments
	 * @return array<mixed>
	 */
	public static function drop_placeholders( array $arguments ): array {
		return array_diff_key( $arguments, self::with_placeholders( $arguments ) );
	}

	private static function is_refused( mixed $value, string|int $key ): bool {
		if ( in_array( $key, self::KEYS, true ) ) {
			return Placeholders::occur_in( $value );
		}

		return is_array( $value ) && array() !== self::with_placeholders( $value );
	}
}
