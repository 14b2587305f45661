<?php

declare(strict_types=1);

namespace Blockstudio\Project;

/**
 * An error means that something does not work; a warning, that it works differently than written.
 *
 * @internal
 */
enum Severity: string {
	case Error   = 'error';
	case Warning = 'warning';
}
