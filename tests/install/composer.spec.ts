import { readFileSync } from 'node:fs';
import { composer } from '../../bin/lib/composer';
import { temporaryFolder } from '../../bin/lib/files';
import { fromRoot } from '../../bin/lib/paths';
import { capture } from '../../bin/lib/process';
import type { Site } from '../../bin/lib/site';
import { copyCheckout, expect, test } from './support';

const PACKAGE_FOLDER = 'vendor/blockstudio/blockstudio';

async function createRepository(): Promise< string > {
	const cwd = temporaryFolder( 'repository' );
	const git = ( ...args: string[] ) =>
		capture(
			'git',
			[
				'-c',
				'user.name=Test',
				'-c',
				'user.email=test@example.com',
				'-c',
				'commit.gpgsign=false',
				...args,
			],
			{ cwd }
		);

	await copyCheckout( cwd );
	await git( 'init', '--initial-branch=main' );
	await git( 'add', '.' );
	await git( 'commit', '--message=Snapshot' );

	return `file://${ cwd }`;
}

/** The checkout's own libraries stand in for Packagist, so that the quick test needs no network. */
function installedLibraries() {
	const { packages, 'dev-package-names': devNames } = JSON.parse(
		readFileSync( fromRoot( 'vendor/composer/installed.json' ), 'utf8' )
	);
	const repositories = packages
		.filter( ( { name } ) => ! devNames.includes( name ) )
		.map( ( { name, version } ) => ( {
			type: 'path',
			url: fromRoot( 'vendor', name ),
			options: { symlink: false, versions: { [ name ]: version } },
		} ) );

	return { ...repositories, 'packagist.org': false };
}

/** The steps of docs/installation.md. */
async function installIntoTheme( site: Site, repositories = {} ) {
	const options = {
		cwd: site.content( 'themes/install' ),
		env: { COMPOSER_CACHE_DIR: temporaryFolder( 'composer-cache' ) },
	};

	site.write( {
		'themes/install/composer.json': JSON.stringify( { repositories } ),
	} );
	await composer(
		[
			'config',
			'repositories.blockstudio',
			'vcs',
			await createRepository(),
		],
		options
	);
	await composer(
		[ 'require', 'blockstudio/blockstudio:dev-main' ],
		options
	);
	site.write( {
		'themes/install/functions.php':
			"<?php\nrequire __DIR__ . '/vendor/autoload.php';\n",
	} );
}

test( 'a Composer install into a theme renders blocks before it is built', async ( {
	site,
	visit,
} ) => {
	await installIntoTheme( site, installedLibraries() );

	await visit.expectPhpBlock();
	await visit.expectTwigBlock();
	expect( await visit.adminScreen( 'plugins.php' ) ).toContain(
		`themes/install/${ PACKAGE_FOLDER }`
	);
} );

test(
	'one command builds the editor of a Composer install',
	{ tag: '@slow' },
	async ( { site, visit } ) => {
		test.setTimeout( 20 * 60_000 );
		await installIntoTheme( site );

		await capture( 'npm', [ '--prefix', PACKAGE_FOLDER, 'run', 'build' ], {
			cwd: site.content( 'themes/install' ),
		} );

		await visit.expectMainJob( `themes/install/${ PACKAGE_FOLDER }` );
		expect( await visit.adminScreen( 'plugins.php' ) ).not.toContain(
			'npm run build'
		);
	}
);
