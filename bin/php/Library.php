<?php

declare(strict_types=1);

namespace Blockstudio\Tooling;

/**
 * One installed Composer package.
 *
 * @internal
 */
final class Library {
	/** Its tests, documents, programs and tools' settings. Licences stay. */
	private const NOT_RUNTIME = '#^(bin|docs?|tests?)/|(^|/)\.|^(?!licen[cs]e|copying|notice)[^/]*(?<!\.php)$#i';

	/** @param list<string> $eager_files Those that Composer loads up front. */
	public function __construct(
		public readonly string $name,
		public readonly string $version,
		public readonly string $folder,
		public readonly array $eager_files = array(),
	) {}

	/** @return list<self> The packages of a vendor folder that are not for development only. */
	public static function for_runtime( string $vendor ): array {
		$installed = json_decode( (string) file_get_contents( "$vendor/composer/installed.json" ), true, 512, JSON_THROW_ON_ERROR );
		$libraries = array();

		foreach ( $installed['packages'] as $package ) {
			if ( isset( $package['install-path'] ) && ! in_array( $package['name'], $installed['dev-package-names'], true ) ) {
				$libraries[] = new self( $package['name'], $package['version'], "$vendor/composer/{$package['install-path']}", $package['autoload']['files'] ?? array() );
			}
		}

		return $libraries;
	}

	/** @return list<string> */
	public function runtime_files(): array {
		return array_values( preg_grep( self::NOT_RUNTIME, Folder::files( $this->folder ), PREG_GREP_INVERT ) );
	}
}
