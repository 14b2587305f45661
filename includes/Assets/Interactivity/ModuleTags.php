<?php

declare(strict_types=1);

namespace Blockstudio\Assets\Interactivity;

use Blockstudio\Markup\Scanner;
use Blockstudio\Markup\Splicer;
use Blockstudio\Markup\Tag;

/**
 * Completes what WordPress printed for script modules, since a block may render after it did.
 * The import map ends up as one, before the first module: a browser may ignore a later or a second map.
 *
 * @internal
 */
final class ModuleTags {
	private const MAP_ID = 'wp-importmap';

	private const DATA_ID = 'wp-script-module-data-';

	/** @var array<string, array{int, int, string}> By id: where a script element starts and ends, and its text. */
	private array $scripts = array();

	/** Where the first module, preload or import map starts. */
	private ?int $first = null;

	public function __construct( private readonly string $html ) {
		$scanner = new Scanner( $html );

		for ( $tag = $scanner->next_tag(); null !== $tag; $tag = $scanner->next_tag() ) {
			$name = $tag->is_closer ? '' : strtolower( $tag->name );
			if ( 'script' === $name ) {
				$this->note_script( $tag, $scanner->next_tag() );
			} elseif ( 'link' === $name && null === $this->first && 'modulepreload' === $tag->attributes()->text( 'rel' ) ) {
				$this->first = $tag->start;
			}
		}
	}

	/** @param array<string, string> $urls By module id. What the map has already stays. */
	public function with( array $urls ): string {
		if ( null === $this->first ) {
			return $this->html;
		}

		$map            = (array) json_decode( $this->scripts[ self::MAP_ID ][2] ?? '{}', true );
		$map['imports'] = (array) ( $map['imports'] ?? array() ) + $urls;
		$tags           = array( self::MAP_ID => self::json_tag( self::MAP_ID, 'importmap', $map ) );

		foreach ( array_keys( $urls ) as $id ) {
			// A late block may have added to the state.
			$is_due = Imports::RUNTIME === $id || ! isset( $this->scripts[ self::DATA_ID . $id ] );
			$data   = $is_due ? apply_filters( "script_module_data_$id", array() ) : array(); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- WordPress's own filter.
			if ( is_array( $data ) && $data ) {
				$tags[ self::DATA_ID . $id ] = self::json_tag( self::DATA_ID . $id, 'application/json', $data );
			}
		}

		return $this->splice( $tags, $this->first );
	}

	/** @param array<string, string> $tags By id. The map, and each tag that is new, goes to the given offset. */
	private function splice( array $tags, int $offset ): string {
		$edits = array( array( $offset, $offset, $tags[ self::MAP_ID ] . implode( '', array_diff_key( $tags, $this->scripts, array( self::MAP_ID => true ) ) ) ) );
		foreach ( array_intersect_key( $this->scripts, $tags ) as $id => [ $start, $end ] ) {
			$edits[] = array( $start, $end, self::MAP_ID === $id ? '' : $tags[ $id ] );
		}
		sort( $edits );

		$splicer = new Splicer( $this->html );
		foreach ( $edits as $edit ) {
			$splicer->replace( ...$edit );
		}

		return $splicer->result();
	}

	private function note_script( Tag $opener, ?Tag $closer ): void {
		$attributes = $opener->attributes();
		if ( in_array( $attributes->text( 'type' ), array( 'module', 'importmap' ), true ) ) {
			$this->first ??= $opener->start;
		}
		if ( null !== $closer ) {
			$this->scripts[ $attributes->text( 'id' ) ] = array( $opener->start, $closer->end, substr( $this->html, $opener->end, $closer->start - $opener->end ) );
		}
	}

	/** @param array<mixed> $data */
	private static function json_tag( string $id, string $type, array $data ): string {
		return wp_get_inline_script_tag( (string) wp_json_encode( $data, JSON_HEX_TAG | JSON_UNESCAPED_SLASHES ), compact( 'id', 'type' ) );
	}
}
