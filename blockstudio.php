<?php
/**
 * The entry that themes and must-use loaders require by this name.
 *
 * @package Blockstudio
 */

declare(strict_types=1);

require __DIR__ . '/plugin.php';
