import { constants } from 'node:os';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { Failure } from './output';

export type Command = ( args: string[] ) => Promise< void >;

export async function runCommand(
	command: Command,
	args: string[]
): Promise< never > {
	// A signal would otherwise end the process without its exit handlers, which clean up.
	for ( const signal of [ 'SIGINT', 'SIGTERM', 'SIGHUP' ] as const ) {
		process.on( signal, () =>
			process.exit( 128 + constants.signals[ signal ] )
		);
	}

	try {
		await command( args );
	} catch ( error ) {
		console.error(
			error instanceof Failure ? `✖ ${ error.message }` : error
		);
		process.exit( 1 );
	}
	process.exit();
}

/** Reads a command's arguments, and answers a wrong one or `--help` with its usage. */
export function parseArguments<
	T extends ParseArgsConfig & { args: string[] },
>( usage: string, config: T ): ReturnType< typeof parseArgs< T > > {
	if ( config.args.includes( '--help' ) ) {
		console.log( `Usage: ${ usage }` );
		process.exit();
	}

	try {
		return parseArgs( config );
	} catch ( error ) {
		throw new Failure(
			`${ ( error as Error ).message }\nUsage: ${ usage }`
		);
	}
}

/** Runs every step, even after one has failed, and then names the failed ones. */
export async function runAll(
	steps: Record< string, () => Promise< void > >
): Promise< void > {
	const failed: string[] = [];

	for ( const [ name, step ] of Object.entries( steps ) ) {
		try {
			await step();
		} catch ( error ) {
			console.error( error instanceof Failure ? error.message : error );
			failed.push( name );
		}
	}

	if ( failed.length ) {
		throw new Failure( `Failed: ${ failed.join( ', ' ) }` );
	}
}
