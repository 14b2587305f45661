<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css\Sass;

use Blockstudio\Assets\Compiling\Job;
use Blockstudio\Project\Paths;
use DomainException;

/**
 * Finds the files that one job imports, and remembers every place where it looked.
 * A field's SCSS reaches only what lies in the import paths.
 *
 * @internal
 */
final class Imports {
	private const REFUSAL = 'a field can import only by name, from the import paths';

	/** @var array<string, true> */
	private array $files = array();

	public function __construct( private readonly Job $job ) {}

	/**
	 * @param string $importer The importing file. Empty for a field and its prelude.
	 * @throws DomainException If a field asks for a file that it may not have.
	 */
	public function find( string $name, string $importer ): ?string {
		if ( '' === $importer && ! $this->is_plain_name( $name ) && ! $this->is_in_prelude( $name ) ) {
			throw new DomainException( self::REFUSAL );
		}

		$folders = '' === $importer ? $this->job->import_paths : array( dirname( $importer ), ...$this->job->import_paths );
		$places  = path_is_absolute( $name ) ? array( $name ) : array();

		foreach ( array( ...array_map( static fn( string $base ): string => "$base/$name", $folders ), ...$places ) as $place ) {
			foreach ( $this->candidates( $place ) as $path ) {
				$this->files[ $path ] = true;
				if ( is_file( $path ) ) {
					return $path;
				}
			}
		}

		return null;
	}

	/** @return list<string> Those found, and those that would have been taken first. */
	public function files(): array {
		return array_keys( $this->files );
	}

	/**
	 * For scssphp 2, which finds files by itself and cannot be interrupted.
	 *
	 * @throws DomainException If a field's text could reach other files, or never end.
	 */
	public function check_text( string $source ): void {
		if ( '' !== $this->job->path ) {
			return;
		}

		// Any `@import` counts, even in a comment, so that no reading of the text can differ from the compiler's.
		preg_match_all( '/@(?:import\b|[\w-]*\\\\)[^;]*|@while\b/i', $source, $found );
		foreach ( $found[0] as $rule ) {
			if ( 1 !== preg_match( '~^@import\s*(["\'])(?:https://[^"\'\\\\]*|([^"\']*))\1\s*$~D', $rule, $import ) || ! $this->is_plain_name( $import[2] ?? 'url' ) ) {
				throw new DomainException( self::REFUSAL . ', and cannot use @while' );
			}
		}
	}

	private function is_in_prelude( string $name ): bool {
		return str_contains( strtr( $this->job->prelude, "'", '"' ), "\"$name\"" );
	}

	private function is_plain_name( string $name ): bool {
		return 1 === preg_match( '~^[\w@-][\w.@ -]*(?:/[\w@-][\w.@ -]*)*$~D', $name );
	}

	/** @return list<string> */
	private function candidates( string $place ): array {
		// Through a linked folder, only the file system knows where `..` leads.
		$folder = is_dir( dirname( $place ) ) && ! is_dir( Paths::normalize( dirname( $place ) ) ) ? dirname( $place ) : Paths::normalize( dirname( $place ) );
		$name   = basename( $place );

		if ( str_ends_with( $name, '.scss' ) ) {
			return array( "$folder/_$name", "$folder/$name" );
		}

		return array( "$folder/_$name.scss", "$folder/$name.scss", "$folder/_$name.css", "$folder/$name.css", "$folder/$name/_index.scss", "$folder/$name/index.scss" );
	}
}
