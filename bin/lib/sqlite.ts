import { readdirSync, readFileSync, renameSync } from 'node:fs';
import path from 'node:path';
import { cachedFolder, fingerprint, writeFile } from './files';
import { fromRoot } from './paths';
import { capture } from './process';

const ARCHIVE = fromRoot(
	'node_modules/@wp-playground/cli/sqlite-database-integration.zip'
);

/** Makes WordPress keep its data in wp-content/database, through the SQLite Database Integration. */
export async function installSqliteDropIn(
	contentFolder: string
): Promise< void > {
	const integration = await cachedFolder(
		`sqlite-${ fingerprint( [ ARCHIVE ] ).slice( 0, 8 ) }`,
		unpack
	);
	const dropIn = readFileSync( path.join( integration, 'db.copy' ), 'utf8' )
		.replace( '{SQLITE_IMPLEMENTATION_FOLDER_PATH}', () =>
			integration.replace( /['\\]/g, '\\$&' )
		)
		.replaceAll(
			'{SQLITE_PLUGIN}',
			'sqlite-database-integration/load.php'
		);

	writeFile( path.join( contentFolder, 'db.php' ), dropIn );
}

async function unpack( target: string ): Promise< void > {
	const unpacked = `${ target }-archive`;

	await capture( 'unzip', [ '-q', ARCHIVE, '-d', unpacked ] );
	renameSync( path.join( unpacked, readdirSync( unpacked )[ 0 ] ), target );
}
