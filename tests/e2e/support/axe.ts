import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/** What axe finds serious or critical in our panels, or in another part of the top document. */
export async function seriousViolations(
	page: Page,
	selector = '.blockstudio-fields'
): Promise< string[] > {
	const { violations } = await new AxeBuilder( { page } )
		.include( selector )
		.setLegacyMode()
		.options( { iframes: false } )
		.analyze();

	return violations
		.filter(
			( { impact } ) => impact === 'serious' || impact === 'critical'
		)
		.map( ( { id, nodes } ) => `${ id }: ${ nodes[ 0 ].html }` );
}
