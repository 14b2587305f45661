import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';

export default defineConfig( {
	cacheDir: '.cache/vitest',
	plugins: [
		{
			// Their module builds import JSON in a way that Node refuses.
			name: 'wordpress-packages-as-commonjs',
			enforce: 'pre',
			resolveId: ( id ) =>
				/^@wordpress\/[\w-]+$/.test( id )
					? createRequire( import.meta.url ).resolve( id )
					: null,
		},
	],
	test: {
		dir: 'tests/unit',
		include: [ '**/*.test.{js,jsx,ts,tsx}' ],
		environment: 'jsdom',
		setupFiles: [ 'tests/unit/support/setup.ts' ],
		restoreMocks: true,
		// Importing the WordPress packages is slow on a busy machine.
		testTimeout: 30_000,
	},
} );
