import { withValues } from '../../fields/model/values';
import type { FieldPath, FieldValues, SavedFields } from '../../fields/types';
import { definitionOf, fieldsOf } from '../definitions';
import type { RenderRequest } from '../server-data';

export interface RenderJob {
	request: RenderRequest;
	postId: number;
	/** Equal for two jobs when the template would be given the same input. */
	key: string;
}

export function createJob(
	request: RenderRequest,
	postId: number,
	revision: number
): RenderJob {
	const { name, mode, attributes, context } = request;
	const key = stableJson( {
		name,
		mode,
		postId,
		revision,
		native: { ...attributes, blockstudio: undefined },
		saved: withDefaults( name, attributes.blockstudio ),
		context: contextAsRendered( context, postId ),
	} );

	return { request, postId, key };
}

/** The job's key with some field values left out. */
export function keyIgnoring( job: RenderJob, paths: FieldPath[] ): string {
	if ( paths.length === 0 ) {
		return job.key;
	}

	const input: { saved: SavedFields } = JSON.parse( job.key );
	paths.forEach( ( path ) => deleteAt( input.saved.attributes, path ) );

	return JSON.stringify( input );
}

function contextAsRendered(
	context: RenderRequest[ 'context' ],
	editedPostId: number
): RenderRequest[ 'context' ] {
	const entries = Object.entries( context ).map( ( [ key, value ] ) => [
		key,
		definitionOf( key ) ? withDefaults( key, value ) : value,
	] );

	// The server falls back on the edited post, as in the pattern editor, and looks up its type.
	return {
		...Object.fromEntries( entries ),
		postId: Number( context.postId ) || editedPostId,
		postType: undefined,
	};
}

/** An untouched block and one that has saved its defaults render alike. */
function withDefaults( name: string, value: unknown ): SavedFields {
	return withValues( fieldsOf( name ), value, {} );
}

function deleteAt( holder: unknown, [ step, ...rest ]: FieldPath ): void {
	if ( step === undefined || ! holder || typeof holder !== 'object' ) {
		return;
	}

	if ( rest.length === 0 ) {
		delete ( holder as FieldValues )[ step ];
	} else {
		deleteAt( ( holder as FieldValues )[ step ], rest );
	}
}

/** JSON in which key order does not count, and `{}` equals `[]` as it does after a trip through PHP. */
function stableJson( input: unknown ): string {
	return JSON.stringify( input, ( _key, value: unknown ) => {
		if ( ! value || typeof value !== 'object' || Array.isArray( value ) ) {
			return value;
		}

		const entries = Object.entries( value )
			.filter( ( [ , member ] ) => member !== undefined )
			.sort( ( [ a ], [ b ] ) => ( a < b ? -1 : 1 ) );

		return entries.length > 0 ? Object.fromEntries( entries ) : [];
	} );
}
