import apiFetch from '@wordpress/api-fetch';

type Kind = 'classes' | 'variables';

const requests = new Map< Kind, Promise< string[] > >();

/** The names in the stylesheets that the settings list. They are asked for once, and again after a failure. */
export function styleNames( kind: Kind ): Promise< string[] > {
	const names =
		requests.get( kind ) ??
		fetchNames( kind ).catch( () => {
			requests.delete( kind );
			return [];
		} );
	requests.set( kind, names );

	return names;
}

async function fetchNames( kind: Kind ): Promise< string[] > {
	const { names, problems } = await apiFetch< {
		names: string[];
		problems: string[];
	} >( { path: `/blockstudio/v1/editor/styles/${ kind }` } );

	// eslint-disable-next-line no-console -- For the theme's developer, not for the author.
	problems.forEach( ( text ) => console.warn( `Blockstudio: ${ text }` ) );

	return names;
}
