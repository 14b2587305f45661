<?php

declare(strict_types=1);

namespace Blockstudio\Fields;

use WP_Post;

/**
 * What the `type` of a condition's rule can name, for one post and the current user.
 *
 * @internal
 */
final class ConditionGlobals {
	/** @var array<mixed> */
	private readonly array $entries;

	public function __construct( ?WP_Post $post ) {
		/**
		 * Filters the values that conditions can name as their `type`, as in `fn() => [ 'plan' => 'pro' ]`.
		 *
		 * @param array $globals Name => a scalar, or a callable that gets the rule and gives one. They are compared as strings.
		 */
		$added = (array) apply_filters( 'blockstudio/blocks/conditions', array() );
		$user  = wp_get_current_user();

		$this->entries = array_filter( $added, static fn( mixed $entry ): bool => is_scalar( $entry ) || is_callable( $entry ) ) + array(
			'postType' => $post->post_type ?? '',
			'postId'   => $post->ID ?? '',
			'userId'   => $user->ID,
			'userRole' => current( $user->roles ),
		);
	}

	/** @return array<string> Those that are the same for every rule. */
	public function fixed(): array {
		return array_map( 'strval', array_filter( $this->entries, 'is_scalar' ) );
	}

	public function has_callables(): bool {
		return count( $this->fixed() ) < count( $this->entries );
	}

	/**
	 * A string is a value, even if a function has that name.
	 *
	 * @param array<mixed> $rule
	 * @return string|null Null if the rule names no global, or its callable gives what cannot be compared.
	 */
	public function value_for( array $rule ): ?string {
		$entry = is_string( $rule['type'] ?? null ) ? $this->entries[ $rule['type'] ] ?? null : null;
		$value = null === $entry || is_scalar( $entry ) ? $entry : $entry( $rule ) ?? '';

		return is_scalar( $value ) ? (string) $value : null;
	}
}
