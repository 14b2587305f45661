import { dispatch } from '@wordpress/data';
import { store as noticesStore } from '@wordpress/notices';

const reported = new Set< string >();

/** Tells, once, of a mistake in a block's files that only the browser can see. */
export function reportMistake( name: string, message: string ): void {
	const text = `${ name }: ${ message }`;

	if ( reported.has( text ) ) {
		return;
	}

	reported.add( text );
	// Later, because the caller may be a component that is rendering.
	setTimeout( () => dispatch( noticesStore ).createWarningNotice( text ) );
}
