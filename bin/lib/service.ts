import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { connect, type NetConnectOpts } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from './output';

export interface Service {
	/** Settles when the program has ended, for whatever reason. */
	ended: Promise< unknown >;
	stop: () => Promise< void >;
}

interface ServiceOptions {
	command: string[];
	env?: NodeJS.ProcessEnv;
	logFile: string;
	/** The service is ready once this accepts a connection. */
	address: NetConnectOpts;
}

const START_TIMEOUT_MS = 60_000;

// Ends the service's own process group when our pipe closes, so that no worker outlives us, even after `kill -9`.
const SUPERVISOR =
	'exec 3<&0; (read _ <&3; kill 0) & exec "$@" </dev/null 3<&-';

/** Starts a server that lives at most as long as this process. */
export async function startService( {
	command,
	env,
	logFile,
	address,
}: ServiceOptions ): Promise< Service > {
	const log = openSync( logFile, 'w' );
	const child = spawn( 'sh', [ '-c', SUPERVISOR, 'sh', ...command ], {
		detached: true,
		env: { ...process.env, ...env },
		stdio: [ 'pipe', log, log ],
	} );
	closeSync( log );

	const ended = once( child, 'exit' );
	const stop = async () => {
		child.stdin?.destroy();
		await ended;
	};

	const deadline = Date.now() + START_TIMEOUT_MS;
	while ( ! ( await accepts( address ) ) ) {
		if (
			child.exitCode !== null ||
			child.signalCode !== null ||
			Date.now() > deadline
		) {
			await stop();
			throw new Failure(
				`${ command[ 0 ] } did not start:\n${ readFileSync( logFile, 'utf8' ) }`
			);
		}
		await sleep( 50 );
	}

	return { ended, stop };
}

function accepts( address: NetConnectOpts ): Promise< boolean > {
	return new Promise( ( resolve ) => {
		const socket = connect( address, () => {
			socket.destroy();
			resolve( true );
		} ).on( 'error', () => resolve( false ) );
	} );
}
