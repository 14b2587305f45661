import { cpus } from 'node:os';
import { benchEditor } from '../bench/editor';
import { benchFields } from '../bench/fields';
import { benchPages } from '../bench/pages';
import { Report } from '../bench/report';
import { BenchSites } from '../bench/sites';
import { parseArguments } from '../lib/command';
import { installComposerPackages } from '../lib/composer';
import { startMariaDb } from '../lib/mariadb';
import { Failure } from '../lib/output';
import { capture } from '../lib/process';
import { FOR_TESTS, requireSystem } from '../lib/system';
import { findWordPress, versionOf } from '../lib/wordpress';

const PARTS = { pages: benchPages, editor: benchEditor, fields: benchFields };
const USAGE = `npm run bench -- [${ Object.keys( PARTS ).join( '|' ) }] [--rounds <number>]`;

export default async function bench( args: string[] ): Promise< void > {
	const { values, positionals } = parseArguments( USAGE, {
		args,
		allowPositionals: true,
		options: { rounds: { type: 'string', default: '200' } },
	} );
	const parts = Object.entries( PARTS ).filter(
		( [ name ] ) => ! positionals.length || positionals.includes( name )
	);
	if (
		parts.length < positionals.length ||
		! /^[1-9]\d{0,3}$/.test( values.rounds )
	) {
		throw new Failure(
			`Name parts that exist, and from 1 to 9999 rounds.\nUsage: ${ USAGE }`
		);
	}

	await requireSystem( FOR_TESTS );
	await installComposerPackages();

	const sites = new BenchSites( await startMariaDb() );
	const report = new Report();
	for ( const [ , part ] of parts ) {
		await part( sites, report, Number( values.rounds ) );
	}

	const php = await capture( 'php', [ '-r', 'echo PHP_VERSION;' ] );
	console.log(
		`\nWordPress ${ versionOf( await findWordPress() ) }, PHP ${ php }, ${ cpus().length } × ${ cpus()[ 0 ].model }`
	);
	report.print();
}
