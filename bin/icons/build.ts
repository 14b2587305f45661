import { existsSync, renameSync } from 'node:fs';
import path from 'node:path';
import {
	fingerprint,
	readIfPresent,
	remove,
	temporaryFolder,
	writeFile,
	writeFiles,
} from '../lib/files';
import { withLock } from '../lib/lock';
import { progress } from '../lib/output';
import { fromRoot } from '../lib/paths';
import { download, readArchive } from './download';
import { packSet } from './pack';
import sources from './sources.json';

const TARGET = fromRoot( 'build/icons' );

/** Writes the icon sets into `build/icons`, unless that was built from the same sources. */
export function buildIcons(): Promise< void > {
	return withLock( 'build-icons', async () => {
		const stamp = fromRoot( 'build/.icons-sources' );
		const current = fingerprint( [ __dirname ] );
		if ( readIfPresent( stamp ) === current && existsSync( TARGET ) ) {
			return;
		}

		progress( 'Building the icon sets' );
		const draft = fromRoot( 'build/.icons-draft' );
		[ stamp, draft ].forEach( remove );
		await writeSets( draft );
		remove( TARGET );
		renameSync( draft, TARGET );
		writeFile( stamp, current );
	} );
}

async function writeSets( target: string ): Promise< void > {
	const downloads = temporaryFolder( 'icons' );
	const archives = await download( Object.values( sources ), downloads );

	for ( const [ set, source ] of Object.entries( sources ) ) {
		const files = readArchive( archives[ source.package ] );
		writeFiles( path.join( target, set ), packSet( source, files ) );
	}
	remove( downloads );
}
