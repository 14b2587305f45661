<?php
/**
 * The WP-CLI framework comes without commands. This adds the one that stands in for the rest.
 *
 * @package Blockstudio
 */

declare(strict_types=1);

// The Mustache release that WP-CLI's help needs is older than PHP 8.1.
set_error_handler( static fn( int $level, string $message, string $file ): bool => str_contains( $file, '/vendor/mustache/' ), E_DEPRECATED );

WP_CLI::add_command(
	'eval',
	static function ( array $args ): void {
		eval( $args[0] ); // phpcs:ignore Squiz.PHP.Eval.Discouraged -- Running the caller's code is this command's job.
	},
	array(
		'shortdesc' => 'Runs PHP code inside WordPress.',
		'synopsis'  => '<php-code>',
	)
);
