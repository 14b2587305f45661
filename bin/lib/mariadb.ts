import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import path from 'node:path';
import { cachedFolder, copy, temporaryFolder } from './files';
import { capture, which } from './process';
import { startService, type Service } from './service';
import { requireSystem } from './system';

export interface MariaDb extends Service {
	socket: string;
}

// No system-wide configuration applies, and the small log keeps a new data folder quick to copy.
const SETTINGS = [
	'--no-defaults',
	`--user=${ userInfo().username }`,
	'--innodb-log-file-size=8M',
];

/**
 * Starts a private server, whose `root` has no password. It opens no port, only a socket in a
 * folder that other users cannot enter. Its data is temporary unless a folder is given.
 */
export async function startMariaDb( dataFolder?: string ): Promise< MariaDb > {
	await requireSystem( [ 'mariadb', 'mysqli' ] );

	// A socket's path is limited to about 100 bytes, so it cannot live in the checkout.
	const runtime = temporaryFolder( 'db' );
	const socket = path.join( runtime, 'socket' );
	const data = dataFolder ?? path.join( runtime, 'data' );
	if ( ! existsSync( data ) ) {
		copy( await emptyDataFolder(), data );
	}

	const service = await startService( {
		command: [
			server(),
			...SETTINGS,
			`--datadir=${ data }`,
			`--socket=${ socket }`,
			`--tmpdir=${ runtime }`,
			'--skip-networking',
			'--character-set-server=utf8mb4',
			'--innodb-flush-log-at-trx-commit=2',
		],
		logFile: path.join( runtime, 'server.log' ),
		address: { path: socket },
	} );

	return { ...service, socket };
}

export async function createDatabase(
	{ socket }: MariaDb,
	name: string
): Promise< void > {
	const code =
		'( new mysqli( "localhost", "root", "", "", 0, $argv[1] ) )->query( "CREATE DATABASE IF NOT EXISTS `$argv[2]`" );';

	await capture( 'php', [ '-r', code, socket, name ] );
}

async function emptyDataFolder(): Promise< string > {
	const version = ( await capture( server(), [ '--version' ] ) ).match(
		/\d+\.\d+\.\d+/
	)?.[ 0 ];

	return cachedFolder( `mariadb-${ version }`, async ( folder ) => {
		await capture( 'mariadb-install-db', [
			...SETTINGS,
			`--datadir=${ folder }`,
			'--auth-root-authentication-method=normal',
			'--skip-test-db',
		] );
	} );
}

function server(): string {
	return which( 'mariadbd' ) ?? 'mariadbd';
}
