import { existsSync } from 'node:fs';
import entries from '../entries.json';
import { buildIcons } from '../icons/build';
import { fingerprint, readIfPresent, remove, writeFile } from './files';
import { withLock } from './lock';
import { Failure, progress } from './output';
import { fromRoot } from './paths';
import { run } from './process';

export const ENTRIES = [ ...Object.keys( entries ), 'icons' ];

const SOURCES = [
	'src',
	'bin/entries.json',
	'package-lock.json',
	'webpack.config.js',
];

/** Builds these entries, leaving out those whose sources have not changed since their last build. */
export async function buildBundles( names = ENTRIES ): Promise< void > {
	for ( const name of names ) {
		if ( ! ENTRIES.includes( name ) ) {
			throw new Failure(
				`There is no entry "${ name }". The entries are: ${ ENTRIES.join( ', ' ) }.`
			);
		}
		await ( name === 'icons'
			? buildIcons()
			: withLock( `build-${ name }`, () => buildIfStale( name ) ) );
	}
}

async function buildIfStale( name: string ): Promise< void > {
	const stamp = fromRoot( `build/.${ name }-sources` );
	const sources = fingerprint(
		SOURCES.map( ( source ) => fromRoot( source ) )
	);
	if (
		readIfPresent( stamp ) === sources &&
		existsSync( fromRoot( `build/${ name }.js` ) )
	) {
		return;
	}

	progress( `Building the ${ name } script` );
	remove( stamp );
	await run(
		fromRoot( 'node_modules/.bin/wp-scripts' ),
		[ 'build', `--config-name=${ name }` ],
		{ env: { NODE_ENV: 'production' } }
	);
	writeFile( stamp, sources );
}
