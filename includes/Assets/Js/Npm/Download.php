<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Js\Npm;

use Blockstudio\Assets\Js\ReferenceKind;
use Blockstudio\Assets\Js\Script;
use Blockstudio\Project\InvalidFile;
use WP_Http;

/**
 * Fetches one package with all that it needs from the host: peer dependencies, polyfills, fonts and images.
 * The files refer to each other as neighbours, under names that are made here and never by the host.
 *
 * @internal
 */
final class Download {
	private const MAX_FILES = 200;

	/** The folder is public, so nothing that a server or a browser would run as a page gets into it. */
	private const STYLE_PARTS = array( 'css', 'woff2', 'woff', 'ttf', 'otf', 'eot', 'png', 'jpg', 'jpeg', 'gif', 'webp', 'avif', 'svg', 'cur' );

	/** @var array<string, string> URL => file name. */
	private array $names = array();

	/** @var array<string, string> */
	private array $files = array();

	public function __construct( private readonly Host $host ) {}

	/**
	 * @return array<string, string> File name => contents. The package's own file is the last.
	 * @throws Unavailable If it, or a module that it needs, cannot be had.
	 */
	public function files( Package $package ): array {
		[ $text, $url ] = $this->host->get( $this->host->url( $package->location() ) );

		// The first answer is a stub. The file that it names has the default export as well.
		if ( ! $package->is_stylesheet() && strlen( $text ) < 4 * KB_IN_BYTES && preg_match( '/^export \* from ["\']([^"\']+)["\'];?\s*$/m', $text, $stub ) ) {
			[ $text, $url ] = $this->host->get( WP_Http::make_absolute_url( $stub[1], $url ) );
		}

		$this->names[ $url ] = $package->file_name();
		$text                = $package->is_stylesheet() ? $this->stylesheet( $text, $url ) : $this->module( $text, $url );

		return $this->files + array( $package->file_name() => $text );
	}

	private function module( string $text, string $url ): string {
		if ( ! preg_match( '~\b(?:from|import)\s*\(?\s*["\'`]\.{0,2}/~', $text ) ) {
			return $text;
		}

		try {
			$script = Script::parse( $text, $url );
		} catch ( InvalidFile ) {
			// Too large to parse, as a rule. The host writes its own imports in this one way.
			return (string) preg_replace_callback( '~\b((?:from|import) ?\(?")(/[^"\s]+|\.\.?/[^"\s]+\.mjs)"~', fn( array $found ): string => $found[1] . $this->neighbour( $found[2], $url, 'js' ) . '"', $text );
		}

		$replacements = array();
		foreach ( $script->references as $position => $reference ) {
			if ( ReferenceKind::Data !== $reference->kind && ( $reference->is_relative() || str_starts_with( $reference->specifier, '/' ) ) ) {
				$literal                   = '"' . $this->neighbour( $reference->specifier, $url, 'js' ) . '"';
				$replacements[ $position ] = ReferenceKind::SideEffect === $reference->kind ? "import $literal;" : $literal;
			}
		}

		return $script->text( $replacements );
	}

	private function stylesheet( string $text, string $url ): string {
		return (string) preg_replace_callback(
			'~(\burl\(\s*["\']?|@import\s*["\'])(?!//)([\w./@%+-]+\.(\w+))(?:\?[^"\')#\s]*)?(?=[#"\')\s])~i',
			function ( array $found ) use ( $url ): string {
				$extension = strtolower( $found[3] );
				try {
					return in_array( $extension, self::STYLE_PARTS, true ) ? $found[1] . $this->neighbour( $found[2], $url, $extension ) : $found[0];
				} catch ( Unavailable $error ) {
					// Packages do name fonts and images that they lack.
					return 404 === $error->getCode() ? $found[0] : throw $error;
				}
			},
			$text
		);
	}

	/** @throws Unavailable If the file cannot be had. */
	private function neighbour( string $reference, string $base, string $extension ): string {
		$url = WP_Http::make_absolute_url( $reference, $base );
		if ( isset( $this->names[ $url ] ) ) {
			return "./{$this->names[ $url ]}";
		}
		if ( count( $this->names ) >= self::MAX_FILES ) {
			throw new Unavailable( __( 'It consists of too many files.', 'blockstudio' ), __( 'Import a smaller part of the package.', 'blockstudio' ) );
		}

		[ $text, $final_url ] = $this->host->get( $url );
		$name                 = md5( $url ) . ".$extension";
		$this->names[ $url ]  = $name;
		$this->files[ $name ] = match ( $extension ) {
			'js'    => $this->module( $text, $final_url ),
			'css'   => $this->stylesheet( $text, $final_url ),
			default => $text,
		};

		return "./$name";
	}
}
