import { buildIcons } from '../icons/build';
import { buildBundles } from './bundles';
import { installComposerPackages } from './composer';
import { temporaryFolder } from './files';
import { startMariaDb } from './mariadb';
import { progress } from './output';
import { fromCache, fromRoot } from './paths';
import { run } from './process';
import { Site } from './site';
import { FOR_SITES, requireSystem } from './system';
import { findWordPress } from './wordpress';

/** Each suite sets up what it needs, and passes on the arguments that are not its own. */
export const SUITES = { php, unit, e2e, install };

async function php( args: string[] ): Promise< void > {
	await prepareSites();
	await installComposerPackages( fromRoot( 'tests/blade' ) );

	progress( 'PHPUnit' );
	const mariadb = args.includes( '--sqlite' )
		? undefined
		: await startMariaDb();
	try {
		const site = await Site.create(
			temporaryFolder( 'phpunit', fromCache( 'tmp' ) ),
			{ mariadb }
		);
		await run(
			'php',
			[
				'-d',
				'memory_limit=1G',
				'vendor/bin/phpunit',
				...without( '--sqlite', args ),
			],
			{ env: { BLOCKSTUDIO_TEST_SITE: site.folder } }
		);
	} finally {
		await mariadb?.stop();
	}
}

async function unit( args: string[] ): Promise< void > {
	progress( 'Vitest' );
	await run( fromRoot( 'node_modules/.bin/vitest' ), [ 'run', ...args ] );
}

async function e2e( args: string[] ): Promise< void > {
	await requireSystem( [ 'chromium' ] );
	await playwright( [ '--project=e2e', ...args ] );
}

async function install( args: string[] ): Promise< void > {
	await requireSystem( [ 'git' ] );
	await playwright( [
		'--project=install',
		...without( '--slow', args ),
		...( args.includes( '--slow' ) ? [] : [ '--grep-invert=@slow' ] ),
	] );
}

async function playwright( args: string[] ): Promise< void > {
	await prepareSites();
	if ( ! args.includes( '--no-build' ) ) {
		await buildBundles();
	}

	progress( 'Playwright' );
	await run( fromRoot( 'node_modules/.bin/playwright' ), [
		'test',
		...without( '--no-build', args ),
	] );
}

async function prepareSites(): Promise< void > {
	await requireSystem( FOR_SITES );
	await installComposerPackages();
	await findWordPress();
	await buildIcons();
}

function without( flag: string, args: string[] ): string[] {
	return args.filter( ( arg ) => arg !== flag );
}
