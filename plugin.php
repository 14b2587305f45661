<?php
/**
 * Plugin Name:       Blockstudio
 * Description:       A folder with block.json and a template is a complete block. An independent implementation.
 * Version:           7.3.0
 * Requires at least: 6.8
 * Requires PHP:      8.2
 * License:           GPL-2.0-or-later
 * License URI:       https://www.gnu.org/licenses/gpl-2.0.html
 * Text Domain:       blockstudio
 * Update URI:        false
 *
 * @package Blockstudio
 */

declare(strict_types=1);

// Outside WordPress there is nothing to start, and of several copies the first one runs.
if ( ! defined( 'ABSPATH' ) || ! function_exists( 'add_action' ) || defined( 'BLOCKSTUDIO_VERSION' ) ) {
	return;
}

define( 'BLOCKSTUDIO_VERSION', '7.3.0' );
define( 'BLOCKSTUDIO_FILE', __FILE__ );
define( 'BLOCKSTUDIO_DIR', __DIR__ );

require __DIR__ . '/includes/autoload.php';
require __DIR__ . '/includes/Api/functions.php';

Blockstudio\Plugin::boot();
