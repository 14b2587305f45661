import path from 'node:path';

export const ROOT = path.resolve( __dirname, '../..' );

export function fromRoot( ...parts: string[] ): string {
	return path.join( ROOT, ...parts );
}

/** Downloads, sites and lint caches. Git and every tool skip this folder. */
export function fromCache( ...parts: string[] ): string {
	return path.resolve(
		process.env.BLOCKSTUDIO_TOOLS_CACHE || fromRoot( '.cache' ),
		...parts
	);
}

/** Resolves a path from where the person typed it, as npm runs scripts in the project's root. */
export function fromShell( file: string ): string {
	return path.resolve( process.env.INIT_CWD ?? '.', file );
}
