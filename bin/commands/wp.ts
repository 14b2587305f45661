import { existsSync } from 'node:fs';
import { installComposerPackages } from '../lib/composer';
import { LOCAL_SITE, siteFolder } from '../lib/named-site';
import { Failure } from '../lib/output';
import { fromShell } from '../lib/paths';
import { run } from '../lib/process';
import { wpCliArguments } from '../lib/wp-cli';

/** A first argument of the form `@name` picks the site, as an alias does in WP-CLI. */
export default async function wp( args: string[] ): Promise< void > {
	const hasName = args[ 0 ]?.startsWith( '@' );
	const name = hasName ? args[ 0 ].slice( 1 ) : LOCAL_SITE;
	const folder = siteFolder( name );
	if ( ! existsSync( folder ) ) {
		throw new Failure(
			`There is no site "${ name }". Create it with: ${ hasName ? `npm run site -- ${ name }` : 'npm start' }`
		);
	}

	await installComposerPackages();
	await run( 'php', wpCliArguments( folder, args.slice( hasName ? 1 : 0 ) ), {
		cwd: fromShell( '.' ),
	} );
}
