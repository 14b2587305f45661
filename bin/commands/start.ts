import { buildBundles } from '../lib/bundles';
import { parseArguments } from '../lib/command';
import { installComposerPackages } from '../lib/composer';
import { LOCAL_SITE, resolveTheme, serveNamedSite } from '../lib/named-site';
import { parsePort } from '../lib/server';
import { FOR_SITES, requireSystem } from '../lib/system';

const USAGE =
	'npm start -- [--theme <folder>] [--port <number>] [--fresh] [--online]';

export default async function start( args: string[] ): Promise< void > {
	const { values } = parseArguments( USAGE, {
		args,
		options: {
			theme: { type: 'string' },
			port: { type: 'string' },
			fresh: { type: 'boolean' },
			online: { type: 'boolean' },
		},
	} );
	const theme = resolveTheme( values.theme );
	const port = parsePort( values.port );

	await requireSystem( FOR_SITES );
	await installComposerPackages();
	await buildBundles();
	await serveNamedSite( LOCAL_SITE, {
		theme,
		port,
		defaultPort: 8080,
		fresh: values.fresh,
		muPlugins: values.online ? [ 'showcase' ] : [ 'showcase', 'offline' ],
		constants: { DISABLE_WP_CRON: false },
	} );
}
