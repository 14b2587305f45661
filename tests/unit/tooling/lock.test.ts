// @vitest-environment node
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
	cachedFolder,
	link,
	remove,
	temporaryFolder,
	writeFile,
} from '../../../bin/lib/files';
import { tryLock } from '../../../bin/lib/lock';
import { fromCache } from '../../../bin/lib/paths';

beforeEach( () => {
	vi.stubEnv( 'BLOCKSTUDIO_TOOLS_CACHE', temporaryFolder( 'cache' ) );
} );
afterEach( () => remove( fromCache() ) );

test( 'a lock has one holder at a time', () => {
	const release = tryLock( 'job' );
	expect( tryLock( 'job' ) ).toBeUndefined();

	release();
	expect( tryLock( 'job' ) ).toBeDefined();
} );

test( 'the lock of a killed process is taken over', () => {
	link( String( spawnSync( 'true' ).pid ), fromCache( 'locks/job' ) );

	expect( tryLock( 'job' ) ).toBeDefined();
} );

test( 'a cached folder is filled once, and not at all by a failed attempt', async () => {
	const fill = vi.fn( async ( folder ) =>
		writeFile( `${ folder }/file`, '' )
	);
	const failHalfway = ( folder ) =>
		fill( folder ).then( () =>
			Promise.reject( new Error( 'Interrupted' ) )
		);

	await expect( cachedFolder( 'download', failHalfway ) ).rejects.toThrow(
		'Interrupted'
	);
	expect( existsSync( fromCache( 'download' ) ) ).toBe( false );

	fill.mockClear();
	await Promise.all( [
		cachedFolder( 'download', fill ),
		cachedFolder( 'download', fill ),
	] );
	expect( fill ).toHaveBeenCalledOnce();
} );
