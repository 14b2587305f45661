<?php

declare(strict_types=1);

namespace Blockstudio\Project\Settings;

use Blockstudio\Project\Problem;

/**
 * The site's settings. The file is read once per request; filters run on every read, so a late one counts.
 *
 * A read filters the whole tree, then each group on the way, then the value and all inside it.
 * Single reads and group reads therefore agree, and each filter runs once.
 *
 * @internal
 */
final class SettingsStore {
	private const HOOK = 'blockstudio/settings';

	/** @var array<string, Source> By site and file, as either can change during a request. */
	private array $sources = array();

	/** @var array<string, list<non-empty-string>> Path => the names of its filters. */
	private array $hooks = array();

	/** @var array<string, true> Filters that are running. */
	private array $running = array();

	public function get( string $path, mixed $default_value = null ): mixed {
		$value  = $this->tree();
		$walked = '';

		foreach ( explode( '/', trim( $path, '/' ) ) as $key ) {
			$walked .= '' === $walked ? $key : "/$key";
			$value   = $this->filter_path( $walked, is_array( $value ) ? $value[ $key ] ?? null : null );
		}

		return is_array( $value ) ? $this->filter_inside( "$walked/", $value ) : $value ?? $default_value;
	}

	/** @return array<mixed> */
	public function all(): array {
		return $this->filter_inside( '', $this->tree() );
	}

	public function get_bool( string $path, bool $default_value = false ): bool {
		return Type::Boolean->convert( $this->get( $path ) ) ?? $default_value;
	}

	public function get_int( string $path, int $default_value = 0 ): int {
		return Type::Integer->convert( $this->get( $path ) ) ?? $default_value;
	}

	public function get_string( string $path, string $default_value = '' ): string {
		return Type::Text->convert( $this->get( $path ) ) ?? $default_value;
	}

	/**
	 * @param array<mixed> $default_value
	 * @return array<mixed>
	 */
	public function get_array( string $path, array $default_value = array() ): array {
		$value = $this->get( $path );

		return is_array( $value ) ? $value : $default_value;
	}

	/**
	 * What the file or the option holds, without defaults or filters.
	 *
	 * @return array<mixed>
	 */
	public function written(): array {
		return $this->source()->written;
	}

	public function reload(): void {
		$this->sources = array();
		clearstatcache();
	}

	/** @return list<Problem> */
	public function problems(): array {
		$file = $this->file();

		return ( new SourceCheck( $this->source(), self::theme_file() === $file ? '' : $file ) )->problems();
	}

	private function source(): Source {
		$file = $this->file();

		return $this->sources[ get_current_blog_id() . ":$file" ] ??= Source::load( $file );
	}

	private function file(): string {
		/**
		 * Filters the path of the settings file.
		 *
		 * @param string $file `blockstudio.json` in the active theme.
		 */
		$file = $this->filter( self::HOOK . '/path', self::theme_file() );

		return is_string( $file ) ? $file : '';
	}

	private static function theme_file(): string {
		return get_stylesheet_directory() . '/blockstudio.json';
	}

	/** @return array<mixed> */
	private function tree(): array {
		$source = $this->source();
		$tree   = $source->tree;

		if ( has_filter( 'blockstudio/assets' ) && ( null === $source->file || ! isset( $source->written['assets']['enqueue'] ) ) ) {
			/**
			 * Filters `assets/enqueue`, unless the file sets it. Replaced by `blockstudio/settings/assets/enqueue`.
			 *
			 * @param bool $enqueue Whether to load block assets.
			 */
			$tree['assets']['enqueue'] = (bool) $this->filter( 'blockstudio/assets', $tree['assets']['enqueue'] );
		}

		/**
		 * Filters all settings, before the filters of single paths.
		 *
		 * @param array $tree The settings, nested as in the file.
		 */
		$filtered = $this->filter( self::HOOK, $tree );

		return is_array( $filtered ) ? $filtered : $tree;
	}

	/**
	 * @param array<mixed> $group
	 * @return array<mixed>
	 */
	private function filter_inside( string $prefix, array $group ): array {
		foreach ( array_is_list( $group ) ? array() : $group as $key => $value ) {
			$value         = $this->filter_path( $prefix . $key, $value );
			$group[ $key ] = is_array( $value ) ? $this->filter_inside( "$prefix$key/", $value ) : $value;
		}

		return $group;
	}

	private function filter_path( string $path, mixed $value ): mixed {
		foreach ( $this->hooks[ $path ] ??= self::hooks_of( $path ) as $hook ) {
			/**
			 * Filters one setting or group, as in `blockstudio/settings/block_editor/css_classes`.
			 *
			 * @param mixed $value The value so far.
			 */
			$filtered  = $this->filter( $hook, $value );
			$shorthand = Schema::shorthand( $path, $filtered );
			$value     = null === $shorthand ? $filtered : $shorthand + (array) $value;
		}

		return $value;
	}

	/**
	 * A callback may read settings itself, and then gets them without its own filter.
	 *
	 * @param non-empty-string $hook
	 */
	private function filter( string $hook, mixed $value ): mixed {
		if ( isset( $this->running[ $hook ] ) || ! has_filter( $hook ) ) {
			return $value;
		}

		$this->running[ $hook ] = true;
		try {
			return apply_filters( $hook, $value ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Every name starts with `blockstudio/`.
		} finally {
			unset( $this->running[ $hook ] );
		}
	}

	/** @return list<non-empty-string> The name in snake_case, then the legacy name if that differs. */
	private static function hooks_of( string $path ): array {
		// That name belongs to the filter of the file's path.
		if ( 'path' === $path ) {
			return array();
		}

		$snake_case = strtolower( (string) preg_replace( '/(?<=[a-z0-9])[A-Z]/', '_$0', $path ) );

		return $snake_case === $path ? array( self::HOOK . "/$path" ) : array( self::HOOK . "/$snake_case", self::HOOK . "/$path" );
	}
}
