/**
 * The icon packages are no dependencies in package.json: installed, they would add
 * 50,000 files to node_modules, and bring React 16, Stencil and styled-components along.
 */
import path from 'node:path';
import { list } from 'tar';
import { Failure } from '../lib/output';
import { capture } from '../lib/process';

export interface Source {
	/** With its exact version. */
	package: string;
	/** Holds the SVG files, or one folder of them for each sub-set. */
	folder: string;
	integrity: string;
}

interface Packed {
	id: string;
	filename: string;
	integrity: string;
}

/** Has npm fetch the archives, or take them from its cache. Gives their paths by package. */
export async function download(
	sources: Source[],
	folder: string
): Promise< Record< string, string > > {
	const packed: Packed[] = JSON.parse(
		await capture( 'npm', [
			'pack',
			'--json',
			'--prefer-offline',
			`--pack-destination=${ folder }`,
			...sources.map( ( source ) => source.package ),
		] )
	);

	return Object.fromEntries(
		sources.map( ( source ) => {
			const archive = packed.find( ( { id } ) => id === source.package );
			if ( archive?.integrity !== source.integrity ) {
				throw new Failure(
					`${ source.package } has the checksum ${ archive?.integrity }, not the one in bin/icons/sources.json. If you changed its version, put this checksum there.`
				);
			}

			return [ source.package, path.join( folder, archive.filename ) ];
		} )
	);
}

/** The files of a package, by their path in it. */
export function readArchive( file: string ): Map< string, Buffer > {
	const files = new Map< string, Buffer >();

	list( {
		file,
		sync: true,
		onReadEntry( entry ) {
			const name = entry.path.slice( entry.path.indexOf( '/' ) + 1 );
			const chunks: Buffer[] = [];
			// The reader reuses its buffer.
			entry.on( 'data', ( chunk ) =>
				chunks.push( Buffer.from( chunk ) )
			);
			entry.on( 'end', () => files.set( name, Buffer.concat( chunks ) ) );
		},
	} );

	return files;
}
