import { parseArguments } from '../lib/command';
import { installComposerPackages } from '../lib/composer';
import { resolveTheme, serveNamedSite } from '../lib/named-site';
import { Failure } from '../lib/output';
import { parsePort } from '../lib/server';
import { FOR_SITES, requireSystem } from '../lib/system';

const USAGE =
	'npm run site -- <name> [--theme <folder>] [--mariadb] [--port <number>] [--fresh]';

export default async function site( args: string[] ): Promise< void > {
	const { values, positionals } = parseArguments( USAGE, {
		args,
		allowPositionals: true,
		options: {
			theme: { type: 'string' },
			port: { type: 'string' },
			mariadb: { type: 'boolean' },
			fresh: { type: 'boolean' },
		},
	} );
	if ( positionals.length !== 1 ) {
		throw new Failure( `Name one site.\nUsage: ${ USAGE }` );
	}
	const options = {
		...values,
		theme: resolveTheme( values.theme ),
		port: parsePort( values.port ),
	};

	await requireSystem( FOR_SITES );
	await installComposerPackages();
	await serveNamedSite( positionals[ 0 ], options );
}
