import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { withLock } from './lock';
import { fromCache } from './paths';

export function remove( target: string ): void {
	fs.rmSync( target, { recursive: true, force: true, maxRetries: 5 } );
}

export function writeFile( file: string, contents: string | Buffer ): void {
	fs.mkdirSync( path.dirname( file ), { recursive: true } );
	fs.writeFileSync( file, contents );
}

export function writeFiles(
	folder: string,
	files: Record< string, string | Buffer >
): void {
	for ( const [ name, contents ] of Object.entries( files ) ) {
		writeFile( path.join( folder, name ), contents );
	}
}

export function readIfPresent( file: string ): string {
	return fs.existsSync( file ) ? fs.readFileSync( file, 'utf8' ) : '';
}

/** Every file at or below a path, in a stable order. Links are followed, and broken ones left out. */
export function listFiles(
	target: string,
	skip?: ( file: string ) => boolean
): string[] {
	const stats = skip?.( target )
		? undefined
		: fs.statSync( target, { throwIfNoEntry: false } );
	if ( ! stats?.isDirectory() ) {
		return stats ? [ target ] : [];
	}

	return fs
		.readdirSync( target )
		.sort()
		.flatMap( ( name ) => listFiles( path.join( target, name ), skip ) );
}

/** Copies a file or folder with its links resolved. */
export function copy(
	from: string,
	to: string,
	copyFile: ( from: string, to: string ) => void = fs.copyFileSync
): void {
	for ( const file of listFiles( from ) ) {
		const target = path.join( to, path.relative( from, file ) );
		fs.mkdirSync( path.dirname( target ), { recursive: true } );
		copyFile( file, target );
	}
}

/** A copy made of hard links where the file system allows: quick, but only for files that nobody edits. */
export function mirror( from: string, to: string ): void {
	copy( from, to, ( file, target ) => {
		try {
			fs.linkSync( fs.realpathSync.native( file ), target );
		} catch {
			fs.copyFileSync( file, target );
		}
	} );
}

/** Makes a symbolic link, or points an existing one elsewhere. */
export function link( target: string, at: string ): void {
	fs.mkdirSync( path.dirname( at ), { recursive: true } );
	if ( fs.lstatSync( at, { throwIfNoEntry: false } )?.isSymbolicLink() ) {
		fs.unlinkSync( at );
	}
	fs.symlinkSync( target, at );
}

export function fingerprint( targets: string[] ): string {
	const hash = createHash( 'sha256' );
	for ( const file of targets.flatMap( ( target ) => listFiles( target ) ) ) {
		hash.update( `${ file }\0` ).update( fs.readFileSync( file ) );
	}

	return hash.digest( 'hex' );
}

const temporaryFolders: string[] = [];
process.on( 'exit', () => temporaryFolders.forEach( remove ) );

/** A new private folder, which is deleted when this process ends. */
export function temporaryFolder( name: string, parent = tmpdir() ): string {
	fs.mkdirSync( parent, { recursive: true } );
	const folder = fs.realpathSync(
		fs.mkdtempSync( path.join( parent, `blockstudio-${ name }-` ) )
	);
	temporaryFolders.push( folder );

	return folder;
}

/** A folder in the cache that is filled once. It appears whole or not at all. */
export async function cachedFolder(
	name: string,
	fill: ( folder: string ) => Promise< void >
): Promise< string > {
	const folder = fromCache( name );

	if ( ! fs.existsSync( folder ) ) {
		await withLock( name, async () => {
			if ( ! fs.existsSync( folder ) ) {
				const draft = path.join(
					temporaryFolder( 'draft', fromCache( 'tmp' ) ),
					name
				);
				await fill( draft );
				fs.renameSync( draft, folder );
			}
		} );
	}

	return folder;
}
