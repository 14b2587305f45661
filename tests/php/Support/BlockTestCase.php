<?php

declare(strict_types=1);

namespace Blockstudio\Tests\Support;

use Blockstudio\Build;
use Blockstudio\Plugin;
use Blockstudio\Project\Problem;

/**
 * A test that makes blocks and renders them.
 */
abstract class BlockTestCase extends TestCase {
	/**
	 * Makes `test/$slug` in an instance of its own, and gives its folder.
	 *
	 * @param string $json The keys of block.json after the name.
	 */
	protected function block( string $slug, string $template, string $json = '"blockstudio": true', array $files = array() ): string {
		$folder = $this->files( $files + array( 'block.json' => self::manifest( $slug, $json ) ) + ( '' === $template ? array() : array( 'index.php' => $template ) ) );
		Build::init( $folder );

		return $folder;
	}

	protected static function manifest( string $slug, string $json = '"blockstudio": true' ): string {
		return "{\n\"name\": \"test/$slug\",\n$json\n}";
	}

	/** The `blockstudio` key for fields given as `id:type`, or as `id` for a text. */
	protected static function fields( string ...$fields ): string {
		$definitions = array_map( static fn( string $field ): array => array_combine( array( 'id', 'type' ), explode( ':', $field ) + array( 1 => 'text' ) ), $fields );

		return '"blockstudio": ' . wp_json_encode( array( 'attributes' => $definitions ) );
	}

	protected static function saved( string $slug, array $values = array(), string $children = '', array $native = array() ): string {
		$attributes = $native + ( $values ? array( 'blockstudio' => array( 'attributes' => $values ) ) : array() );

		return get_comment_delimited_block_content( str_contains( $slug, '/' ) ? $slug : "test/$slug", $attributes, $children );
	}

	protected static function shown( string $slug, array $values = array(), string $children = '', array $native = array() ): string {
		return do_blocks( self::saved( $slug, $values, $children, $native ) );
	}

	/** @return list<string> Each as `code file:line`, without the file's folder. */
	protected static function problems(): array {
		$problems = array( ...Plugin::instance()->catalog->problems(), ...Plugin::instance()->log->all() );

		return array_map( static fn( Problem $problem ): string => "{$problem->code} " . basename( $problem->file ) . ":{$problem->line}", $problems );
	}
}
