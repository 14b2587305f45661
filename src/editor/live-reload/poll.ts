export const INTERVAL_MS = 700;
export const LONGEST_WAIT_MS = 30_000;

/**
 * Runs `check` again and again, never twice at once, and only while the tab is visible.
 * Each failure doubles the wait. Coming back to the tab or window checks at once.
 */
export function poll( check: () => Promise< void >, page = document ): void {
	let wait = INTERVAL_MS;
	let isChecking = false;
	let timer = setTimeout( run, wait );

	async function run(): Promise< void > {
		if ( isChecking || page.hidden ) {
			return;
		}

		clearTimeout( timer );
		isChecking = true;
		try {
			await check();
			wait = INTERVAL_MS;
		} catch {
			wait = Math.min( wait * 2, LONGEST_WAIT_MS );
		}
		isChecking = false;
		timer = setTimeout( run, wait );
	}

	page.addEventListener( 'visibilitychange', run );
	page.defaultView?.addEventListener( 'focus', run );
}
