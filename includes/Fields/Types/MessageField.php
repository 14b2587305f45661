<?php

declare(strict_types=1);

namespace Blockstudio\Fields\Types;

/**
 * Has no control in this version.
 *
 * @internal
 */
final class MessageField extends PendingContainer {}
