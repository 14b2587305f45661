<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Js;

use Blockstudio\Assets\Js\Npm\Package;
use Blockstudio\Assets\Js\Npm\PackageStore;
use Blockstudio\Assets\Js\Npm\Unavailable;
use Blockstudio\Project\InvalidFile;
use Blockstudio\Project\Paths;
use Blockstudio\Project\Problem;

/**
 * Follows the imports of one block script to local files and npm packages.
 *
 * @internal
 */
final class ModuleGraph {
	/** @var array<string, Module> The imported ones, by path. */
	private array $helpers = array();

	/** @param string $folder The asset folder. */
	public function __construct( private readonly PackageStore $store, private readonly string $folder ) {}

	public function resolve( Module $module ): Module {
		foreach ( $module->references() as $position => $reference ) {
			if ( $reference->is_relative() ) {
				$module->files[ $position ] = $this->locate( $module, $reference->specifier );
			} elseif ( Package::is_meant_by( $reference->specifier ) ) {
				$this->fetch( $module, $position, $reference );
			}
		}

		return $module;
	}

	/** Null for a file that is missing or is no script. */
	public function helper( string $path ): ?Module {
		if ( ! isset( $this->helpers[ $path ] ) && preg_match( '/\.m?js$/D', $path ) && is_file( $path ) && is_readable( $path ) ) {
			$this->helpers[ $path ] = $this->resolve( $this->read( $path ) );
		}

		return $this->helpers[ $path ] ?? null;
	}

	/** @return list<Module> The module, and then all that it imports at any depth. */
	public function reachable( Module $start, bool $only_static = false ): array {
		$found   = array( $start->path => $start );
		$pending = array( $start );

		while ( $pending ) {
			$module = array_shift( $pending );
			foreach ( $module->files as $position => [ $path ] ) {
				$helper = isset( $found[ $path ] ) || ( $only_static && ! $module->references()[ $position ]->is_static() ) ? null : $this->helper( $path );
				if ( null !== $helper ) {
					$found[ $path ] = $helper;
					$pending[]      = $helper;
				}
			}
		}

		return array_values( $found );
	}

	private function read( string $path ): Module {
		$source = (string) file_get_contents( $path ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.

		try {
			return new Module( $path, $source, Script::may_have_references( $source ) ? Script::parse( $source, $path ) : null );
		} catch ( InvalidFile $error ) {
			// It is served from where it lies, so nothing is lost unless it imports from npm.
			$module           = new Module( $path, $source, null );
			$module->problems = preg_match( '/["\']npm:/', $source ) ? array( $error->problem ) : array();

			return $module;
		}
	}

	/** @return array{string, string} */
	private function locate( Module $module, string $specifier ): array {
		$length = strcspn( $specifier, '?#' );
		$file   = str_replace( "\0", '', rawurldecode( substr( $specifier, 0, $length ) ) );
		$beside = Paths::normalize( dirname( $module->path ) . "/$file" );
		// Older versions served compiled scripts from `_dist`, and some imports were written to suit.
		$legacy = Paths::normalize( dirname( $module->path ) . "/_dist/$file" );

		array_push( $module->consulted, ...( is_file( $beside ) ? array( $beside ) : array( $beside, $legacy ) ) );

		return array( ! is_file( $beside ) && is_file( $legacy ) ? $legacy : $beside, substr( $specifier, $length ) );
	}

	private function fetch( Module $module, int $position, Reference $reference ): void {
		try {
			$package = Package::from( $reference->specifier );
			$shipped = $package->shipped_path( $this->folder );

			$module->consulted[]           = $shipped;
			$module->packages[ $position ] = $this->store->copy_of( $package, $shipped );
			$module->consulted[]           = $module->packages[ $position ];
		} catch ( Unavailable $error ) {
			/* translators: 1: An import such as npm:preact@10.0.0. 2: The reason. */
			$message            = sprintf( __( '"%1$s" cannot be imported: %2$s', 'blockstudio' ), $reference->specifier, $error->getMessage() );
			$module->problems[] = new Problem( 'npm_import_failed', $message, $error->fix, $module->path, $reference->line );
		}
	}
}
