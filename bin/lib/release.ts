import path from 'node:path';
import { copy, listFiles, remove, temporaryFolder } from './files';
import { fromRoot, ROOT } from './paths';
import { capture } from './process';

const RUNTIME = [
	'plugin.php',
	'blockstudio.php',
	'LICENSE',
	'README.md',
	'includes',
	'assets',
	'build',
	'blocks',
	'fields',
	'pages',
	'patterns',
	'schemas',
	'types',
	'languages',
];
const NOT_RUNTIME =
	/^build\/\.|^\w+\/showcase$|^includes\/composer-entry\.php$|\.DS_Store$/;

/** Packs the built checkout, with the very library versions that its tests ran on. */
export async function writeZip( target: string ): Promise< void > {
	const stage = temporaryFolder( 'release' );
	const plugin = path.join( stage, 'blockstudio' );

	for ( const entry of RUNTIME.map( ( name ) => fromRoot( name ) ) ) {
		for ( const file of listFiles( entry, ( found ) =>
			NOT_RUNTIME.test( path.relative( ROOT, found ) )
		) ) {
			copy( file, path.join( plugin, path.relative( ROOT, file ) ) );
		}
	}

	await capture( 'php', [
		'-d',
		'memory_limit=1G',
		fromRoot( 'bin/php/release.php' ),
		plugin,
		path.join( stage, 'plugin.zip' ),
	] );
	copy( path.join( stage, 'plugin.zip' ), target );
	remove( stage );
}
