<?php

declare(strict_types=1);

namespace Blockstudio\Project;

/**
 * The stated limits. Each can be changed by its filter.
 *
 * @internal
 */
enum Limit: string {
	case JsonBytes      = 'json_bytes';
	case BlockNesting   = 'block_nesting';
	case RenderDepth    = 'render_depth';
	case RepeaterDepth  = 'repeater_depth';
	case ExpandedFields = 'expanded_fields';
	case PreviewBlocks  = 'preview_blocks';
	case PreviewBytes   = 'preview_bytes';

	public function filter(): string {
		return "blockstudio/limits/{$this->value}";
	}

	public function get(): int {
		$limit = match ( $this ) {
			self::JsonBytes      => 2 * MB_IN_BYTES,
			self::BlockNesting   => 256,
			self::RenderDepth    => 32,
			self::RepeaterDepth  => 10,
			self::ExpandedFields => 5000,
			self::PreviewBlocks  => 200,
			self::PreviewBytes   => 8 * MB_IN_BYTES,
		};

		/**
		 * Filters a limit, as in `add_filter( 'blockstudio/limits/render_depth', fn() => 64 )`.
		 *
		 * @param int $limit The limit.
		 */
		return max( 1, (int) apply_filters( "blockstudio/limits/{$this->value}", $limit ) );
	}
}
