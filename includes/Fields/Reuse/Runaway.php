<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Reuse;

use OverflowException;

/**
 * Ends the expansion of a reference that passes the limit.
 *
 * @internal
 */
final class Runaway extends OverflowException {}
