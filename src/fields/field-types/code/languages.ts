import type { Extension } from '@codemirror/state';

const LOADERS: Record< string, () => Promise< Extension > > = {
	html: async () => ( await import( '@codemirror/lang-html' ) ).html(),
	css: async () => ( await import( '@codemirror/lang-css' ) ).css(),
	scss: async () => ( await import( '@codemirror/lang-sass' ) ).sass(),
	javascript: async () =>
		( await import( '@codemirror/lang-javascript' ) ).javascript(),
	json: async () => ( await import( '@codemirror/lang-json' ) ).json(),
	// Twig took its syntax from Jinja.
	twig: async () => ( await import( '@codemirror/lang-jinja' ) ).jinja(),
};

/** A language that is unknown, or does not load, leaves plain text to edit. */
export async function loadLanguage( name: unknown ): Promise< Extension > {
	const key = String( name || 'html' );

	return Object.hasOwn( LOADERS, key )
		? LOADERS[ key ]().catch( () => [] )
		: [];
}
