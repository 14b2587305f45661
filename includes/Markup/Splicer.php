<?php

declare(strict_types=1);

namespace Blockstudio\Markup;

/**
 * Replaces spans of a text from left to right, and copies the rest. New text is inserted literally.
 *
 * @internal
 */
final class Splicer {
	private string $result = '';

	private int $copied = 0;

	public function __construct( private readonly string $text ) {}

	public function replace( int $start, int $end, string $replacement ): void {
		$this->result .= substr( $this->text, $this->copied, $start - $this->copied ) . $replacement;
		$this->copied  = $end;
	}

	public function result(): string {
		return $this->result . substr( $this->text, $this->copied );
	}
}
