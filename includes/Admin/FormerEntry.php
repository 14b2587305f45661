<?php

declare(strict_types=1);

namespace Blockstudio\Admin;

/**
 * Keeps the plugin active on a site that activated it as `blockstudio/blockstudio.php`.
 *
 * That file loads the plugin but has no header, so the Plugins screen would deactivate it.
 * The entry is renamed as it is read, so the stored list changes only when someone changes it anyway.
 *
 * @internal
 */
final class FormerEntry {
	public function __construct( private readonly string $plugin_file ) {}

	public function register(): void {
		add_filter( 'option_active_plugins', $this->rename_in_list( ... ) );
		add_filter( 'site_option_active_sitewide_plugins', $this->rename_in_network_list( ... ) );
	}

	private function rename_in_list( mixed $entries ): mixed {
		[ $former, $current ] = $this->entries();
		if ( ! is_array( $entries ) || ! in_array( $former, $entries, true ) ) {
			return $entries;
		}

		return array_values( array_unique( array_map( static fn( mixed $entry ): mixed => $former === $entry ? $current : $entry, $entries ) ) );
	}

	/** @param mixed $entries Entry => the time of its activation. */
	private function rename_in_network_list( mixed $entries ): mixed {
		[ $former, $current ] = $this->entries();
		if ( is_array( $entries ) && isset( $entries[ $former ] ) ) {
			$entries[ $current ] ??= $entries[ $former ];
			unset( $entries[ $former ] );
		}

		return $entries;
	}

	/** @return array{string, string} */
	private function entries(): array {
		$current = plugin_basename( $this->plugin_file );

		return array( dirname( $current ) . '/blockstudio.php', $current );
	}
}
