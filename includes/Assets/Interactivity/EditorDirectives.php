<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Interactivity;

use Closure;

/**
 * Processes the directives of a render for the editor, and collects the state that goes with it.
 *
 * @internal
 */
final class EditorDirectives {
	/**
	 * @param callable(): string $render
	 * @return array{html: string, interactivity?: object}
	 */
	public static function around( callable $render ): array {
		// With a copy of its own, a render is the same whichever others share its request.
		$shared                      = wp_interactivity();
		$GLOBALS['wp_interactivity'] = clone $shared; // phpcs:ignore WordPress.WP.GlobalVariablesOverride, WordPress.NamingConventions.PrefixAllGlobals -- Restored below.

		try {
			$html = $render();

			return ! str_contains( $html, 'data-wp-interactive' ) ? array( 'html' => $html ) : array(
				'html'          => wp_interactivity_process_directives( $html ),
				'interactivity' => self::data(),
			);
		} finally {
			$GLOBALS['wp_interactivity'] = $shared; // phpcs:ignore WordPress.WP.GlobalVariablesOverride, WordPress.NamingConventions.PrefixAllGlobals -- As it was.
		}
	}

	private static function data(): object {
		$data = array_intersect_key( wp_interactivity()->filter_script_module_interactivity_data( array() ), array_flip( array( 'state', 'config' ) ) );

		// Derived state is a getter in the script.
		foreach ( $data['state'] ?? array() as $store => $values ) {
			$data['state'][ $store ] = (object) array_filter( $values, static fn( mixed $value ): bool => ! $value instanceof Closure );
		}

		return (object) $data;
	}
}
