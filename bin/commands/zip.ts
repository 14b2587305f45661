import { statSync } from 'node:fs';
import { buildBundles } from '../lib/bundles';
import { parseArguments } from '../lib/command';
import { installComposerPackages } from '../lib/composer';
import { progress } from '../lib/output';
import { fromRoot } from '../lib/paths';
import { writeZip } from '../lib/release';
import { FOR_COMPOSER, requireSystem } from '../lib/system';

export default async function zip( args: string[] ): Promise< void > {
	parseArguments( 'npm run zip', { args } );
	const target = fromRoot( 'dist/blockstudio.zip' );

	await requireSystem( [ ...FOR_COMPOSER, 'zip' ] );
	await installComposerPackages();
	await buildBundles();

	progress( 'Prefixing the libraries and packing' );
	await writeZip( target );
	console.log(
		`${ target } (${ Math.round( statSync( target ).size / 1024 ) } KB)`
	);
}
