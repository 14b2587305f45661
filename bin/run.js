/*
 * Runs bin/commands/<name>.ts. A fresh clone has no node_modules, so this file
 * is plain JavaScript, needs no package, and installs the packages first.
 */
const { spawnSync } = require( 'node:child_process' );
const { existsSync, readFileSync } = require( 'node:fs' );
const path = require( 'node:path' );

const root = path.dirname( __dirname );

function packagesOf( lockFile ) {
	const file = path.join( root, lockFile );
	return existsSync( file )
		? JSON.parse( readFileSync( file, 'utf8' ) ).packages
		: {};
}

function installPackages() {
	const installed = packagesOf( 'node_modules/.package-lock.json' );
	const isComplete = Object.entries(
		packagesOf( 'package-lock.json' )
	).every(
		( [ name, { version, optional } ] ) =>
			! name || optional || installed[ name ]?.version === version
	);
	const isFirstTime = Object.keys( installed ).length === 0;
	if ( isComplete && ! isFirstTime ) {
		return;
	}

	console.error( '› Installing npm packages (a few minutes the first time)' );
	const { status } = spawnSync(
		'npm',
		[ isFirstTime ? 'ci' : 'install', '--include=dev', '--loglevel=error' ],
		{
			cwd: root,
			stdio: [ 'ignore', 2, 2 ],
		}
	);
	if ( status !== 0 ) {
		console.error(
			'✖ npm could not install the packages. Fix the error above and run the command again.'
		);
		process.exit( 1 );
	}
}

if ( process.platform === 'win32' ) {
	console.error(
		'✖ These commands need Linux or macOS. On Windows, run them in WSL.'
	);
	process.exit( 1 );
}

installPackages();
require( 'tsx/cjs' );

const [ name, ...args ] = process.argv.slice( 2 );
require( './lib/command' ).runCommand(
	require( `./commands/${ name }` ).default,
	args
);
