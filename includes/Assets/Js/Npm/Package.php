<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Js\Npm;

/**
 * What an import such as `npm:@org/name@1.2.3/a/b` asks for. None of its parts can lead out of a folder.
 *
 * @internal
 */
final class Package {
	private const GRAMMAR = '#^(?:npm:|blockstudio/)((?:@\w[\w.-]*/)?\w[\w.-]*)@([\w^~][\w.+-]*)((?:/(?!\.+(?:/|$))[\w.@+~-]+)*)$#D';

	/** @param string $file Empty, or with a leading slash. */
	private function __construct( private readonly string $name, private readonly string $version, private readonly string $file ) {}

	/** Without a version, the older prefix may just as well start the id of a script module. */
	public static function is_meant_by( string $specifier ): bool {
		return str_starts_with( $specifier, 'npm:' ) || 1 === preg_match( '~^blockstudio/.+@~', $specifier );
	}

	/** @throws Unavailable If the specifier is malformed. */
	public static function from( string $specifier ): self {
		if ( ! preg_match( self::GRAMMAR, $specifier, $parts ) ) {
			throw new Unavailable( __( 'It does not name a package and a version.', 'blockstudio' ), __( 'Write it like "npm:name@1.2.3" or "npm:name@1.2.3/path/file.css".', 'blockstudio' ) );
		}

		return new self( $parts[1], $parts[2], $parts[3] );
	}

	public function is_stylesheet(): bool {
		return str_ends_with( $this->file, '.css' );
	}

	/** Its address below the download host. */
	public function location(): string {
		return "{$this->name}@{$this->version}{$this->file}" . ( $this->is_stylesheet() ? '' : '?bundle' );
	}

	public function file_name(): string {
		$label = trim( (string) preg_replace( '/[^a-z0-9]+/', '-', strtolower( "{$this->name}-{$this->version}" ) ), '-' );

		return substr( $label, 0, 80 ) . '-' . substr( md5( $this->location() ), 0, 12 ) . ( $this->is_stylesheet() ? '.css' : '.js' );
	}

	/** Where older versions kept their download, which themes still ship. */
	public function shipped_path( string $asset_folder ): string {
		$file = $this->is_stylesheet() ? strtr( $this->file, '/', '-' ) : "{$this->file}.js";

		return "$asset_folder/_dist/modules/" . strtr( $this->name, '/', '-' ) . "/{$this->version}$file";
	}
}
