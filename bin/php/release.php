<?php
/**
 * Adds the prefixed libraries to a staged copy of the plugin, and zips it.
 *
 * Usage: php release.php <staged plugin folder> <zip file>
 *
 * @package Blockstudio
 */

declare(strict_types=1);

namespace Blockstudio\Tooling;

use RuntimeException;
use ZipArchive;

require dirname( __DIR__, 2 ) . '/vendor/autoload.php';

[ , $staged, $zip_file ] = $argv;

$bundler = new LibraryBundler( Library::for_runtime( dirname( __DIR__, 2 ) . '/vendor' ) );
$bundler->write( "$staged/vendor" );

foreach ( Folder::files( "$staged/includes" ) as $file ) {
	// Timber comes with the site's own Twig.
	if ( str_ends_with( $file, '.php' ) && ! str_starts_with( $file, 'Templates/Timber' ) ) {
		Folder::write( "$staged/includes/$file", $bundler->prefixer->rewrite( Source::read( "$staged/includes/$file" ) ) );
	}
}

$zip = new ZipArchive();
$zip->open( $zip_file, ZipArchive::CREATE | ZipArchive::EXCL );
foreach ( Folder::files( $staged ) as $file ) {
	$zip->addFile( "$staged/$file", basename( $staged ) . "/$file" );
}
if ( ! $zip->close() ) {
	throw new RuntimeException( "Could not write $zip_file." );
}
