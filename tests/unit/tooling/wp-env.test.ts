// @vitest-environment node
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test, vi } from 'vitest';
import { fromCache, fromRoot, ROOT } from '../../../bin/lib/paths';

test( 'wp-env accepts .wp-env.json, and finds the plugin and the showcase', async () => {
	vi.stubEnv( 'WP_ENV_HOME', fromCache( 'wp-env' ) );
	// The parser would ask the network for the newest version.
	const load = createRequire(
		fromRoot( 'node_modules/@wordpress/env/lib/' )
	);
	vi.spyOn(
		load( './wordpress' ),
		'getLatestWordPressVersion'
	).mockResolvedValue( '6.8' );
	const { loadConfig } = load( './config' );

	const { pluginSources, mappings } = ( await loadConfig( ROOT ) ).env
		.development;

	expect( pluginSources.map( ( source ) => source.path ) ).toEqual( [
		ROOT,
	] );
	expect(
		existsSync( mappings[ 'wp-content/mu-plugins/showcase.php' ].path )
	).toBe( true );
} );
