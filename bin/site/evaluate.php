<?php
/**
 * Runs the code of a JSON request on stdin inside WordPress, and prints its result as the last line.
 *
 * Usage: php evaluate.php <site folder>
 *
 * @package Blockstudio
 */

declare(strict_types=1);

require __DIR__ . '/request.php';
require $argv[1] . '/wp-load.php';

( static function ( string $code, mixed $args ): void {
	wp_set_current_user( 1 );

	$result = eval( $code ); // phpcs:ignore Squiz.PHP.Eval.Discouraged -- Running the caller's code is this script's job.
	if ( is_wp_error( $result ) ) {
		fwrite( STDERR, wp_strip_all_tags( $result->get_error_message() ) );
		exit( 1 );
	}

	echo "\n", wp_json_encode( $result, JSON_THROW_ON_ERROR );
} )( ...json_decode( (string) stream_get_contents( STDIN ), true, 512, JSON_THROW_ON_ERROR ) );
