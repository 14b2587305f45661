import { mkdirSync, readlinkSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { progress } from './output';
import { fromCache } from './paths';

/** Takes a lock and gives the function that frees it, or nothing while a living process holds it. */
export function tryLock( name: string ): ( () => void ) | undefined {
	const file = fromCache( 'locks', name );
	mkdirSync( path.dirname( file ), { recursive: true } );

	if ( isAbandoned( file ) ) {
		rmSync( file, { force: true } );
	}

	try {
		// A link is created together with its content, so a lock always names its holder.
		symlinkSync( String( process.pid ), file );
	} catch ( error ) {
		if ( ( error as NodeJS.ErrnoException ).code === 'EEXIST' ) {
			return undefined;
		}
		throw error;
	}

	const release = () => {
		process.off( 'exit', release );
		rmSync( file, { force: true } );
	};
	process.on( 'exit', release );

	return release;
}

export async function withLock< T >(
	name: string,
	work: () => Promise< T >
): Promise< T > {
	let release = tryLock( name );
	if ( ! release ) {
		progress( `Waiting for another command (${ name })` );
	}
	while ( ! release ) {
		await sleep( 250 );
		release = tryLock( name );
	}

	try {
		return await work();
	} finally {
		release();
	}
}

function isAbandoned( file: string ): boolean {
	try {
		process.kill( Number( readlinkSync( file ) ), 0 );
		return false;
	} catch ( error ) {
		return ( error as NodeJS.ErrnoException ).code === 'ESRCH';
	}
}
