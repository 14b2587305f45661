import { getBlockAttributes, getBlockType } from '@wordpress/blocks';
import type { RenderRequest, RenderResult } from '../server-data';
import { createJob } from './job';

type Attributes = RenderRequest[ 'attributes' ];

/** The attributes that the block's comment would hold. The server knows the defaults. */
export function savedAttributes(
	name: string,
	attributes: Attributes
): Attributes {
	const schemas = getBlockType( name )?.attributes ?? {};

	return Object.fromEntries(
		Object.entries( attributes ).filter( ( [ key, value ] ) => {
			const schema = schemas[ key ];

			return (
				value !== undefined &&
				! schema?.source &&
				schema?.role !== 'local' &&
				! isDefault( value, schema?.default )
			);
		} )
	);
}

function isDefault( value: unknown, fallback: unknown ): boolean {
	return (
		fallback !== undefined &&
		JSON.stringify( value ) === JSON.stringify( fallback )
	);
}

/** The renders that came with the page, under the keys that their blocks will ask for. */
export function readPreloads(): Map< string, RenderResult > {
	const { preloaded, postId } = window.blockstudioEditorData;
	const results = new Map< string, RenderResult >();

	for ( const { request, result } of preloaded ) {
		const { name } = request;

		if ( getBlockType( name ) ) {
			const parsed = getBlockAttributes( name, '', request.attributes );
			const attributes = savedAttributes( name, parsed );
			const job = createJob( { ...request, attributes }, postId, 0 );
			results.set( job.key, result );
		}
	}

	return results;
}
