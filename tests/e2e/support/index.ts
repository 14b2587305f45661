import { test as base, type Page } from '@playwright/test';
import { Editor } from './editor';
import { Guard } from './guard';
import { TestSite } from './test-site';

export { expect } from '@playwright/test';
export type { Editor, Guard, TestSite };

interface Fixtures {
	/** A folder of tests/fixtures/themes to activate. Set it with `test.use()`. */
	theme: string | undefined;
	site: TestSite;
	guard: Guard;
	editor: Editor;
	/** A page of someone who is not logged in. `page` is the administrator's. */
	visitor: Page;
}

export const test = base.extend< Fixtures, { workerSite: TestSite } >( {
	theme: [ undefined, { option: true } ],

	workerSite: [
		async ( {}, provide ) => {
			const site = await TestSite.start();
			await provide( site );
			await site.stop();
		},
		{ scope: 'worker', timeout: 180_000 },
	],

	site: async ( { workerSite, theme }, provide ) => {
		await workerSite.reset();
		if ( theme ) {
			await workerSite.useTheme( theme );
		}
		await provide( workerSite );
	},

	baseURL: ( { workerSite }, provide ) => provide( workerSite.url ),

	guard: [
		async ( { site }, provide ) => {
			const guard = new Guard( site );
			await provide( guard );
			guard.verify();
		},
		{ auto: true },
	],

	context: async ( { context, site, guard }, provide ) => {
		await context.addCookies( site.adminCookies );
		guard.watch( context );
		await provide( context );
	},

	visitor: async ( { browser, guard }, provide ) => {
		const context = await browser.newContext();
		guard.watch( context );
		await provide( await context.newPage() );
		await context.close();
	},

	editor: ( { page, site }, provide ) => provide( new Editor( page, site ) ),
} );
