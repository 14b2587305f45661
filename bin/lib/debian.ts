import { existsSync, mkdirSync, readdirSync, readlinkSync } from 'node:fs';
import path from 'node:path';
import { copy, link, remove, temporaryFolder, writeFile } from './files';
import { Failure } from './output';
import { capture } from './process';

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';
const THEME = 'wordpress-theme-twentytwentyfive';
// Debian replaces some of the libraries inside WordPress with links into these packages.
const LIBRARIES = [
	'libjs-cropper',
	'libjs-jquery-ui',
	'libjs-lodash',
	'libjs-underscore',
	'libphp-phpmailer',
	'php-getid3',
];

/** Assembles WordPress from a Debian suite's packages. Nothing is installed on the system. */
export async function fetchFromDebian(
	suite: string,
	target: string
): Promise< void > {
	const work = temporaryFolder( 'debian' );
	const root = path.join( work, 'root' );

	await download( suite, [ 'wordpress', THEME, ...LIBRARIES ], work );
	for ( const archive of readdirSync( work ).filter( ( name ) =>
		name.endsWith( '.deb' )
	) ) {
		await capture( 'dpkg', [ '-x', archive, root ], { cwd: work } );
	}

	const wordpress = path.join( root, 'usr/share/wordpress' );
	remove( path.join( wordpress, '.htaccess' ) );
	remove( path.join( wordpress, 'wp-config.php' ) );
	confineLinks( root, root );
	copy( wordpress, target );
	remove( work );
}

async function download(
	suite: string,
	packages: string[],
	work: string
): Promise< void > {
	writeFile(
		path.join( work, 'sources.list' ),
		`deb [signed-by=${ KEYRING }] ${ await findMirror() } ${ suite } main\n`
	);
	writeFile( path.join( work, 'status' ), '' );
	for ( const folder of [
		'lists/partial',
		'cache/archives/partial',
		'empty',
	] ) {
		mkdirSync( path.join( work, folder ), { recursive: true } );
	}

	const settings = [
		`Dir::Etc::SourceList=${ work }/sources.list`,
		`Dir::Etc::SourceParts=${ work }/empty`,
		`Dir::Etc::PreferencesParts=${ work }/empty`,
		`Dir::State::Lists=${ work }/lists`,
		`Dir::State::Status=${ work }/status`,
		`Dir::Cache=${ work }/cache`,
		'Acquire::Languages=none',
		'Acquire::IndexTargets::deb::DEP-11::DefaultEnabled=false',
	].flatMap( ( setting ) => [ '-o', setting ] );

	await capture( 'apt-get', [ ...settings, 'update' ], { cwd: work } );
	await capture( 'apt-get', [ ...settings, 'download', ...packages ], {
		cwd: work,
	} );
}

async function findMirror(): Promise< string > {
	// Without release info, apt also lists sources that were never updated.
	const targets = await capture( 'apt-get', [
		'indextargets',
		'--no-release-info',
		'--format',
		'$(REPO_URI)',
	] );
	const mirror = targets
		.split( '\n' )
		.find( ( uri ) => /\/debian\/?$|\/debian\.list\/?$/.test( uri ) );
	if ( ! mirror || ! existsSync( KEYRING ) ) {
		throw new Failure(
			'This system has no Debian mirror among its apt sources, or no debian-archive-keyring.'
		);
	}

	return mirror;
}

/** Points absolute links into the unpacked packages instead of at the system. */
function confineLinks( folder: string, root: string ): void {
	for ( const entry of readdirSync( folder, { withFileTypes: true } ) ) {
		const file = path.join( folder, entry.name );
		if ( entry.isDirectory() ) {
			confineLinks( file, root );
		} else if (
			entry.isSymbolicLink() &&
			path.isAbsolute( readlinkSync( file ) )
		) {
			link( path.join( root, readlinkSync( file ) ), file );
		}
	}
}
