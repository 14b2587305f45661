import { asObject, asText, type JsonObject } from '../../model/json';

/** A saved value of any shape as LinkControl takes it, or undefined if it has no URL. */
export function readLink( saved: unknown ): JsonObject | undefined {
	const link =
		typeof saved === 'string'
			? { url: saved }
			: asObject( Array.isArray( saved ) ? saved[ 0 ] : saved );
	if ( typeof link.url !== 'string' || link.url === '' ) {
		return undefined;
	}

	return {
		...link,
		title: asText( link.title ),
		...( link.target === '_blank' && {
			opensInNewTab: link.opensInNewTab ?? true,
		} ),
	};
}

export function linkToSave( link: JsonObject ): JsonObject {
	const saved = {
		...link,
		target: link.opensInNewTab ? '_blank' : undefined,
	};

	return Object.fromEntries(
		Object.entries( saved ).filter( ( [ , value ] ) => value !== undefined )
	);
}
