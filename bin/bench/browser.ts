import { chromium, type Page } from '@playwright/test';
import { ADMIN, type Site } from '../lib/site';
import { findChromium } from '../lib/system';

export interface EditorVisit {
	page: Page;
	/** The URLs of the requests so far, the opening of the editor included. */
	requests: string[];
}

/** Opens a post in the editor, as the administrator. */
export async function inEditor(
	site: Site,
	postId: number,
	measure: ( visit: EditorVisit ) => Promise< void >
): Promise< void > {
	// The welcome guide loads outside images.
	await site.php(
		`update_user_meta( get_current_user_id(), $GLOBALS['wpdb']->get_blog_prefix() . 'persisted_preferences',
			[ 'core/edit-post' => [ 'welcomeGuide' => false ], 'core' => [ 'enableChoosePatternModal' => false ], '_modified' => gmdate( 'c' ) ] );`
	);
	const browser = await chromium.launch( { executablePath: findChromium() } );

	try {
		const page = await browser.newPage( {
			viewport: { width: 1400, height: 900 },
		} );
		await page.route(
			( url ) =>
				url.protocol.startsWith( 'http' ) && url.origin !== site.url,
			( route ) => route.abort()
		);
		await page.request.post( `${ site.url }/wp-login.php`, {
			form: { log: ADMIN.login, pwd: ADMIN.password },
			maxRedirects: 0,
		} );

		const requests: string[] = [];
		page.on( 'request', ( request ) =>
			requests.push( decodeURIComponent( request.url() ) )
		);
		await page.goto(
			`${ site.url }/wp-admin/post.php?post=${ postId }&action=edit`
		);
		await measure( { page, requests } );
	} finally {
		await browser.close();
	}
}

/** Waits out the editor's pause before a request, and counts those for previews. */
export async function countPreviewRequests( {
	page,
	requests,
}: EditorVisit ): Promise< number > {
	await page.waitForTimeout( 2000 );

	return requests.filter( ( url ) =>
		url.includes( 'blockstudio/v1/editor/render' )
	).length;
}
