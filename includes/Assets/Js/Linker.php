<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Js;

use Blockstudio\Assets\Compiling\Job;
use Blockstudio\Assets\Compiling\Output;
use Blockstudio\Project\CacheFolder;
use Blockstudio\Project\Problem;

/**
 * Rewrites the references of one block script, so that it works from any URL.
 *
 * An imported file is served from where it lies. Only if it leads to an npm import,
 * or its folder is not served, does it get a rewritten copy in the cache.
 *
 * @internal
 */
final class Linker {
	/** @var array<string, string> A helper's path => the path that it is served from. */
	private array $served = array();

	/** @var array<string, Problem> */
	private array $problems = array();

	public function __construct( private readonly Job $job, private readonly ModuleGraph $graph, private readonly CacheFolder $cache ) {}

	public function link( Module $entry ): Output {
		$text  = $this->text( $entry );
		$all   = $this->graph->reachable( $entry );
		$files = array_merge( array_values( $this->served ), ...array_column( $all, 'consulted' ) );

		return new Output(
			$text,
			array_values( array_diff( array_unique( $files ), array( $entry->path ) ) ),
			array_values( array_unique( array_merge( ...array_map( $this->stylesheets( ... ), $all ) ) ) ),
			array_values( array_unique( array_merge( ...array_map( $this->static_imports( ... ), $this->graph->reachable( $entry, true ) ), ...array_map( $this->module_ids( ... ), $all ) ) ) ),
			array_merge( array_values( $this->problems ), ...array_column( $all, 'problems' ) )
		);
	}

	private function text( Module $module ): string {
		if ( null === $module->script ) {
			return $module->source;
		}

		$replacements = array();
		foreach ( $module->references() as $position => $reference ) {
			$replacements[ $position ] = $this->replacement( $module, $position, $reference );
		}
		$replacements = array_filter( $replacements, 'is_string' );

		return $this->job->minifies ? $module->script->minified( $replacements ) : $module->script->text( $replacements );
	}

	private function replacement( Module $module, int $position, Reference $reference ): ?string {
		if ( $this->is_stylesheet( $module, $position ) ) {
			// The semicolon keeps the statements on both sides apart.
			return ReferenceKind::SideEffect === $reference->kind ? ';' : '"data:text/javascript,export default{}"';
		}

		$is_own = ReferenceKind::OwnUrl === $reference->kind || ReferenceKind::Computed === $reference->kind;
		$url    = $is_own ? ( $this->job->url_of )( $module->path ) : $this->url( $module, $position );
		if ( null === $url ) {
			return null;
		}

		$literal = (string) wp_json_encode( $url, JSON_UNESCAPED_SLASHES );
		$own_url = str_contains( $url, '://' ) ? $literal : "new URL($literal,location.origin).href";

		return match ( $reference->kind ) {
			ReferenceKind::SideEffect => "import $literal;",
			ReferenceKind::OwnUrl     => $own_url,
			// It starts with a word, since a bracket would continue a line that has no semicolon.
			ReferenceKind::Computed   => "Object((s,o)=>import(/^\\.\\.?\\//.test(s)?new URL(s,$own_url):s,o))",
			default                   => $literal,
		};
	}

	private function url( Module $module, int $position ): ?string {
		[ $path, $suffix ] = $module->files[ $position ] ?? array( $module->packages[ $position ] ?? null, '' );
		if ( null === $path ) {
			return null;
		}

		$url = ( $this->job->url_of )( isset( $module->files[ $position ] ) ? $this->served_path( $path ) : $path );
		if ( null === $url ) {
			$reference = $module->references()[ $position ];
			/* translators: %s: What a script imports. */
			$message                 = sprintf( __( '"%s" cannot be imported, because the web server does not serve its folder.', 'blockstudio' ), $reference->specifier );
			$this->problems[ $path ] = new Problem( 'script_import_failed', $message, __( 'Set "cache.path" to a writable folder inside the content folder.', 'blockstudio' ), $module->path, $reference->line );

			return null;
		}

		return $url . ( str_contains( $url, '?' ) ? preg_replace( '/^\?/', '&', $suffix ) : $suffix );
	}

	private function served_path( string $path ): string {
		$helper = $this->graph->helper( $path );
		if ( null === $helper || isset( $this->served[ $path ] ) ) {
			return $this->served[ $path ] ?? $path;
		}

		$reachable = $this->graph->reachable( $helper );
		if ( ! array_filter( array_column( $reachable, 'packages' ) ) && null !== ( $this->job->url_of )( $path ) ) {
			$this->served[ $path ] = $path;

			return $path;
		}

		// Named after its sources and not its text, since two helpers may import each other.
		$inputs = array_map( static fn( Module $module ): array => array( $module->path, md5( $module->source ), $module->files, $module->packages ), $reachable );
		$hash   = substr( md5( (string) wp_json_encode( array( $inputs, $this->job->minifies, ( $this->job->url_of )( $path ), BLOCKSTUDIO_VERSION ) ) ), 0, 16 );
		$copy   = $this->cache->path( 'modules/' . sanitize_key( pathinfo( $path, PATHINFO_FILENAME ) ) . "-$hash.js" );

		$this->served[ $path ] = $copy;
		$text                  = $this->text( $helper );
		if ( ! is_file( $copy ) && ! $this->cache->write( $copy, $text ) ) {
			$this->served[ $path ]   = $path;
			$this->problems[ $path ] = new Problem( 'script_import_failed', __( 'This module needs a copy in the cache folder, which is not writable.', 'blockstudio' ), __( 'Set "cache.path" to a writable folder inside the content folder.', 'blockstudio' ), $path );
		}

		return $this->served[ $path ];
	}

	private function is_stylesheet( Module $module, int $position ): bool {
		$reference = $module->references()[ $position ];

		// Also one that could not be downloaded, so that the script still runs.
		return ReferenceKind::Data !== $reference->kind && str_ends_with( $reference->specifier, '.css' ) && Npm\Package::is_meant_by( $reference->specifier );
	}

	/** @return list<string> */
	private function stylesheets( Module $module ): array {
		return array_values( array_filter( $module->packages, fn( int $position ): bool => $this->is_stylesheet( $module, $position ), ARRAY_FILTER_USE_KEY ) );
	}

	/** @return list<string> */
	private function static_imports( Module $module ): array {
		$imports = array();
		foreach ( $module->references() as $position => $reference ) {
			if ( $reference->is_static() && ! $this->is_stylesheet( $module, $position ) ) {
				$imports[] = $reference->is_relative() || Npm\Package::is_meant_by( $reference->specifier ) ? $this->url( $module, $position ) : $reference->specifier;
			}
		}

		return array_values( array_filter( $imports ) );
	}

	/** @return list<string> */
	private function module_ids( Module $module ): array {
		return ModuleIds::among( null === $module->script ? ModuleIds::guess( $module->source ) : array_column( $module->references(), 'specifier' ) );
	}
}
