<?php
/**
 * Plugin Name: No live reload
 * Description: Keeps the editor from polling, for tests that count requests or cut the network.
 *
 * @package Blockstudio
 */

declare(strict_types=1);

add_filter( 'blockstudio/editor/live_reload', '__return_false' );
