<?php
/**
 * Supplies what WordPress expects of a web server when it runs on the command line.
 *
 * @package Blockstudio
 */

declare(strict_types=1);

$_SERVER += array(
	'HTTP_HOST'       => '127.0.0.1',
	'SERVER_NAME'     => '127.0.0.1',
	'SERVER_PROTOCOL' => 'HTTP/1.1',
	'REMOTE_ADDR'     => '127.0.0.1',
	'REQUEST_METHOD'  => 'GET',
	'REQUEST_URI'     => '/',
);

// WordPress would hide a fatal error in debug.log and end a wp_die() with status 0.
register_shutdown_function(
	static function (): void {
		$error = error_get_last();
		if ( null !== $error && 0 !== ( $error['type'] & ( E_ERROR | E_PARSE | E_COMPILE_ERROR ) ) ) {
			fwrite( STDERR, "{$error['message']} in {$error['file']}:{$error['line']}\n" );
		}
	}
);
$GLOBALS['wp_filter']['wp_die_handler'][10][] = array(
	'accepted_args' => 0,
	'function'      => static fn(): Closure => static function ( mixed $message ): never {
		throw new RuntimeException( strip_tags( $message instanceof WP_Error ? $message->get_error_message() : (string) $message ) );
	},
);
