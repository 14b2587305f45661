<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Reuse;

/**
 * A reference that added nothing.
 *
 * @internal
 */
final class DeadEnd {
	public const UNKNOWN = 'unknown';
	public const CYCLE   = 'cycle';
	public const RUNAWAY = 'runaway';

	/**
	 * @param self::*         $cause
	 * @param list<Reference> $trail The references that led to it, outermost first.
	 */
	public function __construct( public readonly string $cause, public readonly Reference $reference, public readonly array $trail ) {}
}
