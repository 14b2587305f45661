import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { copy, temporaryFolder, writeFile } from '../../bin/lib/files';
import { fromRoot, ROOT } from '../../bin/lib/paths';
import { capture } from '../../bin/lib/process';
import { findWordPress } from '../../bin/lib/wordpress';

/** A Composer home whose only repository holds WordPress, and an empty cache for our tools. */
async function newMachine() {
	const folder = temporaryFolder( 'machine' );
	const core = {
		name: 'johnpbloch/wordpress-core',
		version: '6.8.0',
		type: 'wordpress-core',
		dist: { type: 'path', url: await findWordPress() },
	};

	writeFile(
		path.join( folder, 'composer/config.json' ),
		JSON.stringify( {
			repositories: [
				{ type: 'package', package: core },
				{ 'packagist.org': false },
			],
		} )
	);

	return {
		COMPOSER_HOME: path.join( folder, 'composer' ),
		COMPOSER_MIRROR_PATH_REPOS: '1',
		BLOCKSTUDIO_TOOLS_CACHE: path.join( folder, 'cache' ),
		BLOCKSTUDIO_WP_DIR: '',
		BLOCKSTUDIO_WP_VERSION: '',
	};
}

async function npmStart( env: object, args: string[] ) {
	const child = spawn( 'npm', [ 'start', '--', ...args ], {
		cwd: ROOT,
		env: { ...process.env, ...env },
		detached: true,
	} );
	const closed = once( child, 'close' );
	// As Ctrl+C does, this signals the whole process group.
	const stop = async () => {
		if ( child.exitCode === null && child.signalCode === null ) {
			process.kill( -child.pid, 'SIGINT' );
		}
		await closed;
	};
	running.push( stop );

	let output = '';
	await new Promise( ( resolve, reject ) => {
		const read = ( text ) =>
			( output += text ).includes( 'is running' ) &&
			output.includes( 'Login' ) &&
			resolve( null );
		child.stdout.on( 'data', read );
		child.stderr.on( 'data', read );
		closed.then( () => reject( new Error( output ) ) );
	} );

	return { output, stop, url: output.match( /Site +(\S+)/ )[ 1 ] };
}

const running: Array< () => Promise< void > > = [];
test.afterEach( () =>
	Promise.all( running.splice( 0 ).map( ( stop ) => stop() ) )
);

test( 'npm start fetches WordPress with Composer, avoids a taken port, keeps the site and takes a theme', async ( {
	request,
} ) => {
	const env = await newMachine();
	const wp = ( code: string ) =>
		capture( 'npm', [ 'run', '--silent', 'wp', '--', 'eval', code ], {
			env,
		} );
	const squatter = createServer().listen( 0, '127.0.0.1' ).unref();
	await once( squatter, 'listening' );
	const taken = ( squatter.address() as AddressInfo ).port;

	const first = await npmStart( env, [ '--port', String( taken ) ] );
	expect( first.output ).toContain( 'in Composer' );
	expect( first.output ).not.toContain( 'Debian' );
	expect( first.output ).toContain( 'admin / password' );
	expect( Number( new URL( first.url ).port ) ).toBeGreaterThan( taken );
	expect( await ( await request.get( first.url ) ).text() ).toMatch(
		/class="[^"]*wp-block-showcase-/
	);
	expect(
		(
			await request.get( `${ first.url }wp-content/database/.ht.sqlite` )
		).status()
	).toBe( 403 );
	await expect( npmStart( env, [] ) ).rejects.toThrow( 'already running' );

	await wp( 'update_option( "blogname", "Kept" );' );
	await first.stop();
	await expect
		.poll( () =>
			request.get( first.url ).then(
				() => 'answers',
				() => 'gone'
			)
		)
		.toBe( 'gone' );

	const theme = path.join( temporaryFolder( 'theme' ), 'my theme' );
	copy( fromRoot( 'tests/fixtures/themes/install' ), theme );
	const second = await npmStart( env, [ '--theme', theme ] );
	expect( second.output ).not.toContain( 'Looking for WordPress' );
	expect( second.url ).toBe( first.url );
	expect(
		await wp(
			'echo get_option( "blogname" ), do_blocks( "<!-- wp:install/plain /-->" );'
		)
	).toMatch( /^Kept.*PHP: Salt/ );
} );
