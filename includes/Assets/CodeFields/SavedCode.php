<?php

declare(strict_types=1);

namespace Blockstudio\Assets\CodeFields;

use Blockstudio\Blocks\Catalog;
use Closure;

/**
 * Finds and changes the values of code fields in saved content.
 *
 * @internal
 */
final class SavedCode {
	public function __construct( private readonly Catalog $catalog ) {}

	/** @return list<string> */
	public function scripts( string $content ): array {
		$scripts = array();
		$collect = static function ( Code $code ) use ( &$scripts ): string {
			if ( $code->is_script() ) {
				$scripts[] = $code->text;
			}

			return $code->text;
		};

		$this->map( $content, $collect );

		return $scripts;
	}

	/**
	 * @param Closure(Code, string): string $change Also gets the block's name.
	 * @return string The very same content, unless a value changed.
	 */
	public function map( string $content, Closure $change ): string {
		if ( ! $this->has_code_fields( $content ) ) {
			return $content;
		}

		$blocks  = parse_blocks( $content );
		$changed = $this->map_blocks( $blocks, $change );

		return $changed === $blocks ? $content : serialize_blocks( $changed );
	}

	private function has_code_fields( string $content ): bool {
		preg_match_all( '~<!--\s+wp:([a-z][a-z0-9_-]*/[a-z][a-z0-9_-]*)~', $content, $found );

		return (bool) array_filter( array_unique( $found[1] ), fn( string $name ): bool => (bool) $this->catalog->type( $name )?->fields()->code_fields() );
	}

	/**
	 * @param array<mixed>                  $blocks
	 * @param Closure(Code, string): string $change
	 * @return array<mixed>
	 */
	private function map_blocks( array $blocks, Closure $change ): array {
		foreach ( $blocks as $at => $block ) {
			$fields = $this->catalog->type( (string) $block['blockName'] )?->fields();

			if ( null !== $fields && is_array( $block['attrs'] ) ) {
				$saved = $block['attrs']['blockstudio'] ?? null;
				$saved = is_array( $saved ) && is_array( $saved['attributes'] ?? null ) ? $saved['attributes'] : array();

				// Values may also stand beside `blockstudio`.
				foreach ( Code::all( $fields, $saved, array( 'blockstudio', 'attributes' ) ) as $code ) {
					$block['attrs'] = $code->replace_in( $block['attrs'], $change( $code, $block['blockName'] ) );
				}
				foreach ( Code::all( $fields, $block['attrs'] ) as $code ) {
					$block['attrs'] = $code->replace_in( $block['attrs'], $change( $code, $block['blockName'] ) );
				}
			}

			$block['innerBlocks'] = $this->map_blocks( $block['innerBlocks'], $change );
			$blocks[ $at ]        = $block;
		}

		return $blocks;
	}
}
