<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Css;

use Blockstudio\Assets\Compiling\Job;
use Blockstudio\Project\Paths;

/**
 * Rewrites the relative URLs of a stylesheet, so that it works from any place.
 *
 * @internal
 */
final class RelativeUrls {
	private const FUNCTIONS_WITH_URLS = array( 'url', 'src', 'image-set', '-webkit-image-set' );

	/** @var array<string, true> */
	private array $missing = array();

	public function __construct( private readonly Job $job ) {}

	public function rewrite( string $css ): string {
		if ( 1 !== preg_match( '/url\(|src\(|image-set\(|@import/i', $css ) ) {
			return $css;
		}

		$result    = '';
		$previous  = '';
		$functions = array();

		foreach ( Tokens::of_css( $css ) as $token ) {
			if ( '(' === $token ) {
				$functions[] = $previous;
			} elseif ( ')' === $token ) {
				array_pop( $functions );
			}

			if ( Tokens::is_url( $token ) ) {
				$url     = $this->resolve( trim( substr( $token, 4, -1 ) ) );
				$result .= null === $url ? $token : "url($url)";
			} elseif ( Tokens::is_string( $token ) && ( '@import' === $previous || in_array( end( $functions ), self::FUNCTIONS_WITH_URLS, true ) ) ) {
				$result .= $this->resolve( trim( substr( $token, 1, -1 ) ) ) ?? $token;
			} else {
				$result .= $token;
			}

			$previous = Tokens::is_blank( $token ) ? $previous : strtolower( $token );
		}

		return $result;
	}

	/** @return list<string> Files whose arrival would change a URL. */
	public function missing_files(): array {
		return array_keys( $this->missing );
	}

	/** A quoted URL, or null to leave it alone. */
	private function resolve( string $written ): ?string {
		$url = $this->unescape( $written );
		if ( 1 === preg_match( '~^(?:$|[/#?]|%23|[a-z][a-z0-9+.-]*:)~i', $url ) ) {
			return null;
		}

		$length   = strcspn( $url, '?#' );
		$relative = rawurldecode( substr( $url, 0, $length ) );
		$base     = str_contains( $relative, "\0" ) ? null : ( $this->job->url_of )( $this->locate( $relative ) );

		return null === $base ? null : '"' . strtr( addcslashes( $base . substr( $url, $length ), '"\\' ), array( "\n" => '' ) ) . '"';
	}

	/** Blockstudio 7.3 served compiled files from `_dist`, and themes wrote their URLs to suit. */
	private function locate( string $relative ): string {
		$folder = dirname( $this->job->path );
		$path   = Paths::normalize( "$folder/$relative" );
		if ( file_exists( $path ) ) {
			return $path;
		}

		$from_dist              = Paths::normalize( "$folder/_dist/$relative" );
		$this->missing[ $path ] = true;
		if ( file_exists( $from_dist ) ) {
			return $from_dist;
		}

		$this->missing[ $from_dist ] = true;

		return $path;
	}

	private function unescape( string $text ): string {
		return (string) preg_replace_callback(
			'/\\\\(?:([0-9a-f]{1,6})\s?|\n|(.))/is',
			static fn( array $escape ): string => $escape[2] ?? ( isset( $escape[1] ) ? html_entity_decode( "&#x{$escape[1]};", ENT_QUOTES | ENT_HTML5, 'UTF-8' ) : '' ),
			$text
		);
	}
}
