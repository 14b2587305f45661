import path from 'node:path';
import { fingerprint, readIfPresent, writeFile } from './files';
import { withLock } from './lock';
import { Failure, progress } from './output';
import { ROOT } from './paths';
import { capture, which, type RunOptions } from './process';
import { FOR_COMPOSER, requireSystem } from './system';

export async function composer(
	args: string[],
	options: RunOptions = {}
): Promise< string > {
	if ( ! which( 'composer' ) ) {
		throw new Failure( 'Composer is not on the PATH. Install Composer 2.' );
	}

	return capture( 'composer', [ ...args, '--no-interaction' ], {
		...options,
		env: {
			COMPOSER_ALLOW_SUPERUSER: '1',
			COMPOSER_NO_AUDIT: '1',
			...options.env,
		},
	} );
}

/** Installs a folder's Composer packages, unless they were installed from this very composer.json. */
export async function installComposerPackages(
	folder = ROOT,
	{ dev = true } = {}
): Promise< void > {
	const manifest = path.join( folder, 'composer.json' );
	const stamp = path.join( folder, 'vendor/.installed-from' );
	const full = fingerprint( [ manifest ] );
	const wanted = dev ? full : `${ full } without dev`;
	const isInstalled = () =>
		[ full, wanted ].includes( readIfPresent( stamp ) );
	if ( isInstalled() ) {
		return;
	}

	await requireSystem( FOR_COMPOSER );
	await withLock( 'composer', async () => {
		if ( ! isInstalled() ) {
			progress(
				`Installing the packages of ${ path.relative( ROOT, manifest ) }`
			);
			await composer( [ 'update', ...( dev ? [] : [ '--no-dev' ] ) ], {
				cwd: folder,
			} );
			writeFile( stamp, wanted );
		}
	} );
}
