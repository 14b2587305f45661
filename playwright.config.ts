import { defineConfig } from '@playwright/test';
import { fromCache } from './bin/lib/paths';
import { HOST } from './bin/lib/server';
import { findChromium } from './bin/lib/system';

// Playwright empties its output folder, so each run has its own. Workers inherit the variable.
process.env.BLOCKSTUDIO_E2E_RUN ??= String( process.pid );

export default defineConfig( {
	projects: [
		{ name: 'e2e', testDir: 'tests/e2e' },
		{ name: 'install', testDir: 'tests/install', timeout: 300_000 },
	],
	outputDir: fromCache( 'e2e', process.env.BLOCKSTUDIO_E2E_RUN ),
	forbidOnly: Boolean( process.env.CI ),
	reporter: 'list',
	workers: 2,
	timeout: 120_000,
	expect: { timeout: 20_000 },
	use: {
		actionTimeout: 30_000,
		viewport: { width: 1400, height: 900 },
		contextOptions: { reducedMotion: 'reduce' },
		screenshot: 'only-on-failure',
		launchOptions: {
			executablePath: findChromium(),
			args: [
				'--disable-gpu',
				'--disable-quic',
				`--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${ HOST }`,
			],
		},
	},
} );
