import { readValues } from '../../fields';
import type { FieldValues, SavedFields } from '../../fields/types';
import { definitionOf, fieldsOf } from '../definitions';
import type { RenderRequest } from '../server-data';

/** A field's place among the values, as in `[ 'rows', 0, 'title' ]`. */
export type ValuePath = ( string | number )[];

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
		context: Object.fromEntries(
			Object.entries( context ).map( ( [ provider, value ] ) => [
				provider,
				definitionOf( provider )
					? withDefaults( provider, value )
					: value,
			] )
		),
	} );

	return { request, postId, key };
}

/** The job's key with some field values left out. */
export function keyIgnoring( job: RenderJob, paths: ValuePath[] ): string {
	if ( paths.length === 0 ) {
		return job.key;
	}

	const input: { saved: SavedFields } = JSON.parse( job.key );
	paths.forEach( ( path ) => deleteAt( input.saved.attributes, path ) );

	return JSON.stringify( input );
}

/** An untouched block and one that has saved its defaults render alike. */
function withDefaults( name: string, value: unknown ): SavedFields {
	const saved = { ...( value as SavedFields | undefined ) };

	return { ...saved, attributes: readValues( fieldsOf( name ), saved ) };
}

function deleteAt( holder: unknown, [ step, ...rest ]: ValuePath ): void {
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
