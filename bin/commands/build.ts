import { buildBundles, ENTRIES } from '../lib/bundles';
import { parseArguments } from '../lib/command';
import { installComposerPackages } from '../lib/composer';
import { progress } from '../lib/output';
import { ROOT } from '../lib/paths';

export default async function build( args: string[] ): Promise< void > {
	const { positionals } = parseArguments(
		`npm run build -- [${ ENTRIES.join( '|' ) }]`,
		{ args, allowPositionals: true }
	);

	await installComposerPackages( ROOT, { dev: false } );
	await buildBundles( positionals.length ? positionals : ENTRIES );
	progress( 'The build is up to date.' );
}
