import path from 'node:path';
import { composer } from './composer';
import { fetchFromDebian } from './debian';
import {
	cachedFolder,
	copy,
	readIfPresent,
	remove,
	temporaryFolder,
	writeFile,
} from './files';
import { Failure, progress } from './output';
import { fromShell } from './paths';

const OLDEST = '6.8';
const PACKAGE = 'johnpbloch/wordpress-core';
const DEBIAN_SUITES: Record< string, string | undefined > = {
	latest: 'sid',
	'6.8': 'trixie',
};

/** The folder of a clean WordPress, which is fetched on first use. */
export async function findWordPress(): Promise< string > {
	if ( process.env.BLOCKSTUDIO_WP_DIR ) {
		const folder = fromShell( process.env.BLOCKSTUDIO_WP_DIR );
		checkVersion( folder, 'latest' );
		return folder;
	}

	const release = process.env.BLOCKSTUDIO_WP_VERSION || 'latest';
	if ( ! /^(latest|\d+\.\d+)$/.test( release ) ) {
		throw new Failure(
			`BLOCKSTUDIO_WP_VERSION is "${ release }". Use "latest" or a release such as "${ OLDEST }".`
		);
	}

	return cachedFolder( `wordpress-${ release }`, ( target ) =>
		fetchWordPress( release, target )
	);
}

export function versionOf( wordpress: string ): string | undefined {
	return readIfPresent(
		path.join( wordpress, 'wp-includes/version.php' )
	).match( /^\$wp_version = '(.+)';/m )?.[ 1 ];
}

async function fetchWordPress(
	release: string,
	target: string
): Promise< void > {
	const sources = {
		Composer: fetchWithComposer,
		"Debian's packages": fetchWithApt,
	};
	const reasons: string[] = [];

	for ( const [ name, fetchFrom ] of Object.entries( sources ) ) {
		progress( `Looking for WordPress (${ release }) in ${ name }` );
		try {
			await fetchFrom( release, target );
			checkVersion( target, release );
			return;
		} catch ( error ) {
			remove( target );
			reasons.push( `From ${ name }: ${ ( error as Error ).message }` );
		}
	}

	throw new Failure(
		`${ reasons.join( '\n\n' ) }\n\nWordPress could not be fetched. Unpack it anywhere and name that folder in BLOCKSTUDIO_WP_DIR.`
	);
}

async function fetchWithComposer(
	release: string,
	target: string
): Promise< void > {
	const work = temporaryFolder( 'composer' );
	const manifest = {
		require: {
			[ PACKAGE ]:
				release === 'latest' ? `>=${ OLDEST }` : `${ release }.*`,
		},
		config: { 'allow-plugins': false },
	};

	writeFile( path.join( work, 'composer.json' ), JSON.stringify( manifest ) );
	await composer( [ 'update' ], { cwd: work } );
	copy( path.join( work, 'vendor', PACKAGE ), target );
	remove( work );
}

async function fetchWithApt(
	release: string,
	target: string
): Promise< void > {
	const suite = DEBIAN_SUITES[ release ];
	if ( ! suite ) {
		throw new Failure(
			`No Debian suite is known to have WordPress ${ release }.`
		);
	}

	await fetchFromDebian( suite, target );
}

function checkVersion( folder: string, release: string ): void {
	const version = versionOf( folder );

	if ( ! version ) {
		throw new Failure(
			`${ folder } is not a WordPress folder: it has no wp-includes/version.php.`
		);
	}
	if ( version.localeCompare( OLDEST, 'en', { numeric: true } ) < 0 ) {
		throw new Failure(
			`${ folder } holds WordPress ${ version }, and the plugin needs ${ OLDEST } or newer.`
		);
	}
	if (
		release !== 'latest' &&
		! `${ version }.`.startsWith( `${ release }.` )
	) {
		throw new Failure( `It has WordPress ${ version }, not ${ release }.` );
	}
}
