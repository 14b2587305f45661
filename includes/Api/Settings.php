<?php

declare(strict_types=1);

namespace Blockstudio;

use Blockstudio\Project\Problem;
use Blockstudio\Project\Settings\SettingsStore;

// phpcs:disable Universal.NamingConventions.NoReservedKeywordParameterNames -- Callers may pass `default:` by name.

/**
 * Reads the site's settings: the defaults, then `blockstudio.json`, then filters.
 *
 *     Blockstudio\Settings::get( 'assets/minify/css' );
 */
final class Settings {
	private static ?self $instance = null;

	public static function get_instance(): self {
		return self::$instance ??= new self();
	}

	/** The value at a slash path, a whole group for a shorter path, or the default if it is unset. */
	public static function get( string $path, mixed $default = null ): mixed {
		return self::store()->get( $path, $default );
	}

	/** @return array<mixed> Every setting, nested as in the file. */
	public static function get_all(): array {
		return self::store()->all();
	}

	public static function get_bool( string $path, bool $default = false ): bool {
		return self::store()->get_bool( $path, $default );
	}

	public static function get_int( string $path, int $default = 0 ): int {
		return self::store()->get_int( $path, $default );
	}

	public static function get_string( string $path, string $default = '' ): string {
		return self::store()->get_string( $path, $default );
	}

	/**
	 * @param array<mixed> $default
	 * @return array<mixed>
	 */
	public static function get_array( string $path, array $default = array() ): array {
		return self::store()->get_array( $path, $default );
	}

	/** @return array<mixed> What the file holds, without defaults or filters. */
	public static function get_raw(): array {
		return self::store()->written();
	}

	/** @return list<string> What is wrong in the file, each with its line and fix. */
	public static function errors(): array {
		return array_map( static fn( Problem $problem ): string => $problem->describe(), self::store()->problems() );
	}

	/** Makes the next read see changes that were made to the file during this request. */
	public static function reload(): void {
		self::store()->reload();
	}

	private static function store(): SettingsStore {
		return Plugin::instance()->settings;
	}
}
