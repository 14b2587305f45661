<?php
/**
 * Gives PHP's web server the rewrite rule of WordPress: what is not a file goes to index.php.
 *
 * @package Blockstudio
 */

declare(strict_types=1);

$blockstudio_path = rawurldecode( explode( '?', $_SERVER['REQUEST_URI'] )[0] );

// The database and the server's log are dot files.
if ( preg_match( '#/\.(?!well-known/)#', $blockstudio_path ) ) {
	http_response_code( 403 );
	return true;
}

if ( file_exists( $_SERVER['DOCUMENT_ROOT'] . $blockstudio_path ) ) {
	return false;
}

$_SERVER['SCRIPT_NAME']     = '/index.php';
$_SERVER['PHP_SELF']        = '/index.php';
$_SERVER['SCRIPT_FILENAME'] = $_SERVER['DOCUMENT_ROOT'] . '/index.php';
unset( $_SERVER['PATH_INFO'] );

chdir( $_SERVER['DOCUMENT_ROOT'] );
require $_SERVER['SCRIPT_FILENAME'];
