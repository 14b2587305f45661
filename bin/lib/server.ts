import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { Failure } from './output';
import { fromRoot } from './paths';
import { startService, type Service } from './service';

export const HOST = '127.0.0.1';

export interface ServerOptions {
	/** The port to try first. Without one, the system picks. */
	port?: number;
	workers?: number;
	/** Overrides of php.ini. */
	ini?: Record< string, string | number >;
}

const INI = {
	'opcache.enable': 1,
	// An edited template must show on the next request.
	'opcache.revalidate_freq': 0,
	'opcache.memory_consumption': 256,
	'opcache.max_accelerated_files': 30000,
	memory_limit: '512M',
	post_max_size: '64M',
	upload_max_filesize: '64M',
};

const PORTS_TO_TRY = 100;

export async function findFreePort( preferred = 0 ): Promise< number > {
	for (
		let port = preferred;
		port < Math.min( preferred + PORTS_TO_TRY, 65536 );
		port++
	) {
		const free = await tryPort( port );
		if ( free ) {
			return free;
		}
	}

	throw new Failure(
		`No port is free from ${ preferred } on. Choose another with --port.`
	);
}

export function parsePort( text: string | undefined ): number | undefined {
	if (
		text !== undefined &&
		! (
			/^\d+$/.test( text ) &&
			Number( text ) >= 1 &&
			Number( text ) <= 65535
		)
	) {
		throw new Failure(
			`--port is "${ text }". Use a number from 1 to 65535.`
		);
	}

	return text === undefined ? undefined : Number( text );
}

/** Serves a WordPress folder on loopback with PHP's own web server. */
export function startServer(
	folder: string,
	{ port, workers = 4, ini }: ServerOptions & { port: number }
): Promise< Service > {
	const settings = Object.entries( { ...INI, ...ini } ).flatMap(
		( [ name, value ] ) => [ '-d', `${ name }=${ value }` ]
	);

	return startService( {
		command: [
			'php',
			...settings,
			'-S',
			`${ HOST }:${ port }`,
			'-t',
			folder,
			fromRoot( 'bin/site/router.php' ),
		],
		// PHP complains about a count of one.
		env: {
			PHP_CLI_SERVER_WORKERS: workers > 1 ? String( workers ) : undefined,
		},
		logFile: path.join( folder, '.server.log' ),
		address: { host: HOST, port },
	} );
}

function tryPort( port: number ): Promise< number | undefined > {
	return new Promise( ( resolve ) => {
		const probe = createServer().on( 'error', () => resolve( undefined ) );
		probe.listen( port, HOST, () => {
			const address = probe.address() as AddressInfo;
			probe.close( () => resolve( address.port ) );
		} );
	} );
}
