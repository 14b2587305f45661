import { withLock } from './lock';
import { Failure, progress } from './output';
import { capture, isRoot, which } from './process';

const PROGRAMS = {
	chromium: { find: findChromium, apt: 'chromium', brew: 'google-chrome' },
	git: { find: () => which( 'git' ), apt: 'git', brew: 'git' },
	mariadb: {
		find: () => which( 'mariadbd' ),
		apt: 'mariadb-server',
		brew: 'mariadb',
	},
	unzip: { find: () => which( 'unzip' ), apt: 'unzip', brew: 'unzip' },
};

/** PHP extensions, each with the ending of its Debian package. */
const EXTENSIONS = {
	curl: 'curl',
	dom: 'xml',
	gd: 'gd',
	mbstring: 'mbstring',
	mysqli: 'mysql',
	pdo_sqlite: 'sqlite3',
	zip: 'zip',
};

export type Requirement = keyof typeof PROGRAMS | keyof typeof EXTENSIONS;

export const FOR_COMPOSER: Requirement[] = [ 'dom', 'mbstring', 'unzip' ];
export const FOR_SITES: Requirement[] = [
	...FOR_COMPOSER,
	'curl',
	'gd',
	'mysqli',
	'pdo_sqlite',
	'zip',
];
export const FOR_TESTS: Requirement[] = [
	...FOR_SITES,
	'chromium',
	'git',
	'mariadb',
];

interface SystemPackage {
	name: string;
	apt: string;
	brew: string;
}

export function findChromium(): string | undefined {
	return process.env.CHROMIUM_PATH
		? which( process.env.CHROMIUM_PATH )
		: which(
				'chromium',
				'chromium-browser',
				'google-chrome',
				'/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'
			);
}

/** Installs what is missing when running as root, and otherwise names the command that does. */
export async function requireSystem(
	requirements: Requirement[]
): Promise< void > {
	const missing = await findMissing( requirements );
	if ( ! missing.length ) {
		return;
	}
	if ( ! isRoot() || ! which( 'apt-get' ) ) {
		throw new Failure( howToInstall( missing ) );
	}

	await withLock( 'apt', () =>
		installWithApt( missing.map( ( { apt } ) => apt ) )
	);

	const stillMissing = await findMissing( requirements );
	if ( stillMissing.length ) {
		throw new Failure(
			`Still missing after apt ran: ${ names( stillMissing ) }. Check that ${ which( 'php' ) } is the system's PHP with its extensions enabled, and that CHROMIUM_PATH is unset or right.`
		);
	}
}

async function findMissing(
	requirements: Requirement[]
): Promise< SystemPackage[] > {
	const php = await inspectPhp();
	const isRequired = ( [ name ]: [ string, unknown ] ) =>
		requirements.includes( name as Requirement );

	const extensions = Object.entries( EXTENSIONS )
		.filter( isRequired )
		.filter( ( [ name ] ) => ! php.extensions.includes( name ) )
		.map( ( [ name, ending ] ) => ( {
			name: `PHP's ${ name } extension`,
			apt: `php${ php.version }-${ ending }`,
			brew: 'php',
		} ) );
	const programs = Object.entries( PROGRAMS )
		.filter( isRequired )
		.filter( ( [ , { find } ] ) => ! find() )
		.map( ( [ name, { apt, brew } ] ) => ( { name, apt, brew } ) );

	return [ ...extensions, ...programs ];
}

async function inspectPhp(): Promise< {
	version: string;
	extensions: string[];
} > {
	if ( ! which( 'php' ) ) {
		throw new Failure(
			'PHP is not on the PATH. Install PHP 8.2 or newer.'
		);
	}

	const code =
		'echo PHP_EOL, json_encode( array( PHP_MAJOR_VERSION, PHP_MINOR_VERSION, get_loaded_extensions() ) );';
	// Start-up warnings of a misconfigured PHP come before the last line.
	const output = await capture( 'php', [ '-r', code ] );
	const [ major, minor, extensions ] = JSON.parse(
		output.slice( output.lastIndexOf( '\n' ) )
	);
	if ( major * 100 + minor < 802 ) {
		throw new Failure(
			`PHP ${ major }.${ minor } is too old. Install PHP 8.2 or newer.`
		);
	}

	return { version: `${ major }.${ minor }`, extensions };
}

async function installWithApt( packages: string[] ): Promise< void > {
	const options = { env: { DEBIAN_FRONTEND: 'noninteractive' } };

	progress( `Installing with apt: ${ packages.join( ' ' ) }` );
	// One unreachable source fails the update, though the others may hold all that is needed.
	await capture( 'apt-get', [ 'update' ], options ).catch( ( error ) =>
		progress( error.message )
	);
	await capture(
		'apt-get',
		[ 'install', '--yes', '-o', 'DPkg::Lock::Timeout=300', ...packages ],
		options
	);
}

function howToInstall( missing: SystemPackage[] ): string {
	const list = ( manager: 'apt' | 'brew' ) =>
		[ ...new Set( missing.map( ( item ) => item[ manager ] ) ) ].join(
			' '
		);
	const problem = `Missing: ${ names( missing ) }.`;

	if ( process.platform === 'darwin' ) {
		return `${ problem } Run:\n\n  brew install ${ list( 'brew' ) }\n`;
	}
	const lead = which( 'apt-get' )
		? 'Run'
		: "Use your system's package manager. On Debian the command is";

	return `${ problem } ${ lead }:\n\n  sudo apt-get update && sudo apt-get install ${ list( 'apt' ) }\n`;
}

function names( packages: SystemPackage[] ): string {
	return packages.map( ( { name } ) => name ).join( ', ' );
}
