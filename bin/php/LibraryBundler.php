<?php

declare(strict_types=1);

namespace Blockstudio\Tooling;

use RuntimeException;

/**
 * Writes a vendor folder of prefixed libraries.
 *
 * Its autoloader is not Composer's, which shares its classes and its list of loaded files with
 * every other plugin, and would skip our copy of a file once theirs has loaded.
 *
 * @internal
 */
final class LibraryBundler {
	public readonly Prefixer $prefixer;

	/** @var array<string, string> The originals, by their path in the vendor folder. */
	private array $files = array();

	/** @var array<string, Source> */
	private array $sources = array();

	/** @param list<Library> $libraries */
	public function __construct( private readonly array $libraries ) {
		foreach ( $libraries as $library ) {
			foreach ( $library->runtime_files() as $file ) {
				$this->files[ "{$library->name}/$file" ] = "{$library->folder}/$file";
			}
		}
		$this->sources = array_map( Source::read( ... ), preg_grep( '/\.php$/', $this->files ) );

		$this->prefixer = new Prefixer(
			$this->collect( static fn( Source $source ): array => $source->namespaces() ),
			$this->collect( static fn( Source $source ): array => $source->unguarded_functions() )
		);
	}

	public function write( string $vendor ): void {
		foreach ( $this->files as $path => $original ) {
			$source = $this->sources[ $path ] ?? null;
			Folder::write( "$vendor/$path", $source ? $this->prefixer->rewrite( $source ) : (string) file_get_contents( $original ) );
		}

		Folder::write( "$vendor/autoload.php", $this->autoloader() );
	}

	/**
	 * @param callable(Source): list<string> $names_in
	 * @return list<string>
	 */
	private function collect( callable $names_in ): array {
		return array_values( array_unique( array_merge( ...array_values( array_map( $names_in, $this->sources ) ) ) ) );
	}

	private function autoloader(): string {
		$classes  = var_export( $this->class_map(), true );
		$versions = '';
		$requires = '';
		foreach ( $this->libraries as $library ) {
			$versions .= "// {$library->name} {$library->version}\n";
			foreach ( $library->eager_files as $file ) {
				$requires .= 'require_once __DIR__ . ' . var_export( "/{$library->name}/$file", true ) . ";\n";
			}
		}

		return <<<PHP
			<?php
			// Generated. Loads these libraries, with their names prefixed:
			$versions
			spl_autoload_register( static function ( string \$name ): void {
				static \$files = $classes;

				if ( isset( \$files[ \$name ] ) ) {
					require __DIR__ . '/' . \$files[ \$name ];
				}
			} );

			$requires
			PHP;
	}

	/** @return array<string, string> */
	private function class_map(): array {
		$map = array();
		foreach ( $this->sources as $path => $source ) {
			foreach ( $source->classes() as $name ) {
				if ( ! str_contains( $name, '\\' ) ) {
					throw new RuntimeException( "$path declares the global class $name, which could clash with another plugin's. Leave the file out in Library, or teach Prefixer to rename it." );
				}
				$map[ Prefixer::NAMESPACE_PREFIX . $name ] = $path;
			}
		}

		return $map;
	}
}
