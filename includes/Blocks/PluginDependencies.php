<?php

declare(strict_types=1);

namespace Blockstudio\Blocks;

/**
 * Judges a block's `pluginDependencies` against the active plugins.
 *
 * @internal
 */
final class PluginDependencies {
	/** @var array<string, string>|null Slug => main file. */
	private ?array $active = null;

	/** @var array<string, string> */
	private array $versions = array();

	/**
	 * @param array<string, string> $required Slug => version constraint, or ''.
	 * @return array<string, string> Those that do not hold.
	 */
	public function unmet( array $required ): array {
		return array_filter( $required, fn( string $constraint, int|string $slug ): bool => ! $this->holds( (string) $slug, $constraint ), ARRAY_FILTER_USE_BOTH );
	}

	private function holds( string $slug, string $constraint ): bool {
		$this->active ??= $this->find_active();
		if ( ! isset( $this->active[ $slug ] ) || '' === $constraint ) {
			return isset( $this->active[ $slug ] );
		}

		if ( ! preg_match( '/^(<=|>=|==|!=|<>|<|>|=|lt|le|gt|ge|eq|ne)?\s*v?(\d\S*)$/', $constraint, $parts ) ) {
			return false;
		}

		$this->versions[ $slug ] ??= get_file_data( $this->active[ $slug ], array( 'version' => 'Version' ) )['version'];

		return version_compare( $this->versions[ $slug ], $parts[2], '' === $parts[1] ? '>=' : $parts[1] );
	}

	/** @return array<string, string> */
	private function find_active(): array {
		$active = array();

		foreach ( array( ...wp_get_active_and_valid_plugins(), ...( is_multisite() ? wp_get_active_network_plugins() : array() ) ) as $file ) {
			$plugin = substr( $file, strlen( WP_PLUGIN_DIR ) + 1 );
			$slug   = str_contains( $plugin, '/' ) ? dirname( $plugin ) : basename( $plugin, '.php' );

			// The one exception in WordPress's own rule for `Requires Plugins`.
			$active[ 'hello.php' === $plugin ? 'hello-dolly' : $slug ] = $file;
		}

		return $active;
	}
}
