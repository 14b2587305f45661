import { spawn, type ChildProcess } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';
import { Failure } from './output';
import { ROOT } from './paths';

export interface RunOptions {
	cwd?: string;
	env?: NodeJS.ProcessEnv;
}

/** Runs a program on this terminal. */
export async function run(
	program: string,
	args: string[],
	options: RunOptions = {}
): Promise< void > {
	const status = await exitOf(
		program,
		spawn( program, args, { ...spawnOptions( options ), stdio: 'inherit' } )
	);

	if ( status !== 0 ) {
		throw new Failure(
			`${ path.basename( program ) } ended with status ${ status }.`
		);
	}
}

/** Runs a program quietly and gives what it printed. A failure carries all its output. */
export async function capture(
	program: string,
	args: string[],
	options: RunOptions & { input?: string } = {}
): Promise< string > {
	const child = spawn( program, args, spawnOptions( options ) );
	let stdout = '';
	let stderr = '';
	child.stdout
		.setEncoding( 'utf8' )
		.on( 'data', ( text ) => ( stdout += text ) );
	child.stderr
		.setEncoding( 'utf8' )
		.on( 'data', ( text ) => ( stderr += text ) );
	// A program may end before it reads its input; its status tells the story.
	child.stdin.on( 'error', () => {} ).end( options.input );

	const status = await exitOf( program, child );
	if ( status !== 0 ) {
		throw new Failure(
			`${ path.basename( program ) } ended with status ${ status }:\n${ ( stderr + stdout ).trim() }`
		);
	}

	return stdout;
}

/** The first of these programs that is installed. */
export function which( ...names: string[] ): string | undefined {
	// Debian keeps servers in sbin, which is not on an ordinary user's PATH.
	const folders = [
		...( process.env.PATH ?? '' ).split( path.delimiter ),
		'/usr/sbin',
	];

	return names
		.flatMap( ( name ) =>
			folders.map( ( folder ) => path.resolve( folder, name ) )
		)
		.find( isExecutable );
}

export function isRoot(): boolean {
	return process.getuid?.() === 0;
}

function isExecutable( file: string ): boolean {
	try {
		accessSync( file, constants.X_OK );
		return statSync( file ).isFile();
	} catch {
		return false;
	}
}

function spawnOptions( { cwd = ROOT, env }: RunOptions ) {
	return { cwd, env: { ...process.env, ...env } };
}

function exitOf(
	program: string,
	child: ChildProcess
): Promise< number | string > {
	const stop = () => child.kill();
	process.once( 'exit', stop );

	return new Promise< number | string >( ( resolve, reject ) => {
		child.on( 'error', ( error ) =>
			reject(
				new Failure( `Could not run ${ program }: ${ error.message }` )
			)
		);
		child.on( 'close', ( status, signal ) =>
			resolve( status ?? String( signal ) )
		);
	} ).finally( () => process.off( 'exit', stop ) );
}
