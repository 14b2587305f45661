import { asText } from './json';

/** A saved date as `2030-01-15T14:30:00`, or undefined if it is none. It is a wall-clock time, so a zone is ignored. */
export function wallClockTime( saved: unknown ): string | undefined {
	const [ , day, time = '00:00', seconds = ':00' ] =
		/^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?|$)/.exec(
			asText( saved ).trim()
		) ?? [];
	const text = `${ day }T${ time }${ seconds }`;

	// A day that does not exist, such as 30 February, comes back as another.
	return new Date( `${ text }Z` ).toJSON()?.startsWith( text )
		? text
		: undefined;
}
