<?php

declare(strict_types=1);

namespace Blockstudio\Markup;

/**
 * An opening or closing tag, as a span of the text that it was found in.
 *
 * @internal
 */
final class Tag {
	/**
	 * @param int $start The offset of `<`.
	 * @param int $end   The offset after `>`.
	 */
	public function __construct(
		private readonly string $html,
		public readonly string $name,
		public readonly int $start,
		public readonly int $name_end,
		public readonly int $end,
		public readonly bool $is_closer,
		public readonly bool $is_self_closing,
	) {}

	public function source(): string {
		return substr( $this->html, $this->start, $this->end - $this->start );
	}

	public function attributes(): Attributes {
		return Attributes::parse( substr( $this->html, $this->name_end, $this->end - $this->name_end - 1 ) );
	}
}
