import { defineConfig } from 'vitest/config';

export default defineConfig( {
	cacheDir: '.cache/vitest',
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
